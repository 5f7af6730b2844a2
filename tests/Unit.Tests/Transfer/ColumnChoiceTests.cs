using Tracker.Metrics.Import;
using Tracker.Metrics.Import.Plans;

namespace Tracker.Tests.Transfer;

public sealed class ColumnChoiceTests : ImportFixture
{
    private static readonly string[] Unclear = ["Link|A|B", $"{LinkA}|900|80"];

    [Test]
    public void The_preview_shows_each_column_with_its_role_and_samples()
    {
        var mapping = Import(Table("Plays|Mood|Link", $"900|good|{LinkA}", $"7|good|{LinkOf(1)}")).Mapping!;
        Assert.That(
            mapping.Columns.Select(column => $"{column.Header}={column.Role}:{column.Samples.Length}"),
            Is.EqualTo(new[] { "Plays=views:2", "Mood=:1", "Link=url:2" })
        );
    }

    [TestCase("No header says", "Link|A|B", $"{LinkA}|900|80")]
    [TestCase("No header says", $"{LinkA}|900|80")]
    [TestCase("“Views” and “Plays” read alike", "Link|Views|Plays", $"{LinkA}|900|80")]
    [TestCase("“Organic views” may be", "Link|Organic views|Likes", $"{LinkA}|900|80")]
    [TestCase("“Date” may say when", "Link|Date|Views", $"{LinkA}|2023-09-30|80")]
    [TestCase("“Likes” and “Total likes”", Overview + "|Total likes", "May 1|1|1|1|1|1|2")]
    [TestCase("may be days, or posts", "Date|Views|Likes", "2026-03-01|900|80", "2026-03-09|300|10")]
    [TestCase(
        "may be days, or posts",
        "Date|Topic|Views",
        "2026-03-01|Glazing a bowl|900",
        "2026-03-02|Firing day|300"
    )]
    public void An_unclear_file_is_asked_about_and_nothing_is_guessed(string question, params string[] lines)
    {
        var preview = Import(Table(lines));
        Assert.That(preview.Missing, Does.Contain(question));
        Assert.That(preview.Mapping!.Kind is null || preview.Mapping.Columns.Any(column => column.Role is null));
        Assert.That(Worker.Database.Rows, Is.Empty);
    }

    [Test]
    public void The_user_s_choice_is_read_and_remembered_for_the_same_headers_in_any_order()
    {
        var choice = Blank(Unclear).Giving("a", "likes").Giving("b", "likes").Giving("a", "views");
        Import(Table(Unclear), FileAnswers.None with { Columns = choice });
        Worker.Get(new RememberColumns(choice));
        Import(Table("B|Link|A", $"8|{LinkOf(1)}|90"));

        Assert.That(
            Worker.Videos().Select(post => (post.Views, post.Likes)),
            Is.EqualTo(new[] { (900.0, 80.0), (90, 8) })
        );
        Assert.That(Import(Table("B|Link|A|C", $"8|{LinkOf(1)}|90|1")).Missing, Is.Not.Null);
    }

    [Test]
    public void A_choice_overrules_a_guess()
    {
        string[] lines = ["Link|Views|Likes", $"{LinkA}|900|80"];
        Import(Table(lines), FileAnswers.None with { Columns = Blank(lines).Giving("likes", "views") });
        Assert.That(
            Worker.Videos().Select(post => (post.Views, post.Likes)),
            Is.EqualTo(new[] { (80.0, (double?)null) })
        );
    }

    [Test]
    public void Leaving_a_column_out_lifts_the_refusal_that_it_caused()
    {
        string[] lines = [Overview + "|End date", "May 1|10|1|1|0|0|May 7"];
        Import(Table(lines), FileAnswers.None with { Columns = Blank(lines).Giving("end date", "") });
        Assert.That(Daily(), Is.EqualTo("2026-05-01=10"));
    }

    [Test]
    public void A_table_in_an_unknown_language_is_read_once_the_user_says_what_it_is()
    {
        string[] lines = ["Dyddiad|Dilynwyr", "2026-03-27|9"];
        var choice = Blank(lines).Giving("dilynwyr", "followers") with { Kind = "totals" };
        Import(Table(lines), FileAnswers.None with { Columns = choice });
        Assert.That(
            Worker.Accounts().Select(account => (account.Followers, account.Undated)),
            Is.EqualTo(new[] { (9.0, false) })
        );
    }

    private ColumnChoice Blank(string[] lines)
    {
        var preview = new ImportSet([Table(lines)]).Plan(new(null, null, [], [], []), Worker.Clock.Now);
        return new(preview.Files[0].Mapping!.Headers, null, [], Worker.Clock.Now);
    }
}
