using static Tracker.Tests.Cast;

namespace Tracker.Tests.Transfer;

public sealed class ExtraColumnTests : ImportFixture
{
    private const string Followers = "Date|Followers|Difference in followers from previous day";
    private const string Business = "Video link|Post time|Video views";
    private const string One = "May 1|10|1|1|0|0";
    private const string Two = "May 2|20|1|1|0|0";
    private const string OneAgain = "May 1|30|1|1|0|0";

    [TestCase("Videos", Overview + "|Videos", One + "|40", Two + "|41")]
    [TestCase("Following", Overview + "|Following", One + "|400")]
    [TestCase("Likes", Followers + "|Likes", "May 1|9|0|800", "May 2|9|0|790", "May 3|9|0|850")]
    [TestCase("Likes", Followers + "|Account|Likes", "May 1|9|0|a|800", "May 1|9|0|b|7", "May 2|9|0|a|850")]
    [TestCase("Total likes", "Date|Views|Profile views|Total likes", "May 1|9|1|800", "May 2|5|1|820")]
    [TestCase("Likes", "Date|Username|Followers|Likes|Views|Profile views", "May 1|a|9|800|5|1", "May 2|a|9|830|4|1")]
    [TestCase("Account", Overview + "|Account", One + "|Kiln Room", Two + "|Loom Room")]
    [TestCase("Land", Overview + "|Row|Land", One + "|1|DE", OneAgain + "|2|SE")]
    [TestCase("Hour", Overview + "|Hour", One + "|0", OneAgain + "|1")]
    [TestCase("Platform", Overview + "|Platform", One + "|TikTok", Two + "|Instagram")]
    [TestCase("Länk", Overview + "|Länk", $"{One}|{LinkA}", $"{Two}|{LinkA}")]
    [TestCase("Video ID", Overview + "|Video ID", $"{One}|7.28199E+18")]
    [TestCase("End date", Overview + "|End date", One + "|May 7")]
    [TestCase("Period", Overview + "|Period", One + "|Monthly")]
    [TestCase("Age", "Gender|Distribution|Age", "Male|0.2|18-24", "Male|0.3|25-34")]
    [TestCase("Account", "Top territories|Distribution|Account", "US|0.2|a", "DE|0.3|b")]
    [TestCase("Country", "Date|Hour|Active followers|Country", "May 1|0|5|US", "May 1|0|7|DE")]
    [TestCase("Date", Business + "|Date", $"{LinkA}|2023/09/23|5|2023/09/24", $"{LinkA}|2023/09/23|2|2023/09/25")]
    [TestCase("Country", Business + "|Country", $"{LinkA}|2023/09/23|5|US", $"{LinkA}|2023/09/23|2|DE")]
    public void A_column_that_changes_the_meaning_stops_the_import_by_name(string column, params string[] lines)
    {
        Assert.That(Import(Table(lines)).Error, Does.Contain($"Its column “{column}”"));
        Assert.That(Worker.Database.Rows, Is.Empty);
    }

    [TestCase("Notes", "went well", "")]
    [TestCase("Weekday", "Friday", "Saturday")]
    [TestCase("Week", "18", "18")]
    [TestCase("Engagement rate", "10%", "5%")]
    [TestCase("Cumulative views", "10", "30")]
    [TestCase("Videos", "1", "2")]
    [TestCase("Followers", "900", "905")]
    [TestCase("Platform", "TikTok", "TikTok")]
    [TestCase("Username", "@Kiln.Room", "kiln.room")]
    [TestCase("User ID", "6900000000000000001", "6900000000000000001")]
    [TestCase("Best post", LinkA, "")]
    [TestCase("id", "1", "2")]
    [TestCase("End date", "May 1", "May 2")]
    [TestCase("__proto__", "constructor", "toString")]
    public void A_harmless_column_is_ignored(string header, string first, string second)
    {
        Import(Table($"{Overview}|{header}", $"{One}|{first}", $"{Two}|{second}"));
        Assert.That(Daily(), Is.EqualTo("2026-05-01=10 2026-05-02=20"));
    }

    [Test]
    public void A_total_beside_gains_that_rise_and_fall_is_harmless()
    {
        Import(Table(Overview + "|Videos", One + "|40", Two + "|41", "May 3|5|1|1|0|0|41"));
        Assert.That(Daily(), Is.EqualTo("2026-05-01=10 2026-05-02=20 2026-05-03=5"));
    }

    [Test]
    public void A_table_that_names_its_one_account_goes_to_that_account()
    {
        Import(Table(Overview + "|Username", $"{One}|{Loom.Handle}"), account: Kiln.Handle);
        Assert.That((Daily(), Daily(account: Loom.Handle)), Is.EqualTo(("", "2026-05-01=10")));
    }

    [TestCase("account")]
    [TestCase("Handle")]
    public void A_column_of_handles_files_each_row_under_its_account(string header)
    {
        Import(Table($"{Overview}|{header}", One + "|a", OneAgain + "|b"));
        Assert.That((Daily(account: "a"), Daily(account: "b")), Is.EqualTo(("2026-05-01=10", "2026-05-01=30")));
    }

    [Test]
    public void Two_files_pasted_together_may_overlap()
    {
        string[] later = [.. Enumerable.Range(2, 4).Select(day => $"May {day}|21|1|1|0|0|b.csv")];
        var preview = Import(Table([Overview + "|Source", One + "|a.csv", Two + "|a.csv", .. later]));
        Assert.That((preview.Error, preview.SkippedRows), Is.EqualTo(((string?)null, 1)));
    }
}
