using Tracker.Metrics.Accounts;
using Tracker.Metrics.Observations;

namespace Tracker.Tests.Transfer;

public sealed class DailyImportTests : ImportFixture
{
    private static readonly string[] NewYear = [Overview, "December 31|10|1|1|-2|0", "January 1|20|1|1|0|0"];

    [Test]
    public void A_missing_year_is_counted_back_and_can_be_corrected()
    {
        Assert.That(Import(Table(NewYear), account: null).DayGuess?.Day, Is.EqualTo(DayOf("2026-01-01")));
        Import(Table(NewYear), new(DayOf("2024-01-01"), null, null));
        Assert.That(
            (Daily(), Daily("comments")),
            Is.EqualTo(("2023-12-31=10 2024-01-01=20", "2023-12-31=-2 2024-01-01=0"))
        );
    }

    [Test]
    public void The_name_of_the_download_gives_year_and_account()
    {
        Import(Named("Overview_2024-12-31_1735732800_a_b.c (1).zip/Overview.csv", NewYear), account: null);
        Assert.That(Daily(account: "a_b.c"), Is.EqualTo("2024-12-31=10 2025-01-01=20"));
    }

    [Test]
    public void The_time_of_the_zip_entry_gives_the_year()
    {
        Import(Table(NewYear) with { Origin = Origin("a.zip/b.csv") with { PackedAt = DayOf("2025-01-03").Start } });
        Assert.That(Daily(), Is.EqualTo("2024-12-31=10 2025-01-01=20"));
    }

    [Test]
    public void A_content_file_gives_year_and_account_to_the_files_with_it()
    {
        ImportAll([Table(NewYear), Table(Content, $"January 3|x|{LinkA}|September 23|1|1|1|9")]);
        Assert.That(Daily(), Is.EqualTo("2023-12-31=10 2024-01-01=20"));
    }

    [Test]
    public void A_leap_day_decides_the_year_and_a_year_without_one_is_queried()
    {
        string[] lines = [Overview, "February 28|1|0|0|0|0", "February 29|2|0|0|0|0", "March 1|3|0|0|0|0"];
        Assert.That(Import(Table(lines), new(DayOf("2026-03-01"), null, null)).Missing, Does.Contain("29 February"));
        Import(Table(lines));
        Assert.That(Daily(), Is.EqualTo("2024-02-28=1 2024-02-29=2 2024-03-01=3"));
    }

    [TestCase("31-Dec", "01-Jan", "02-Jan")]
    [TestCase("31 GRUDNIA", "1 STYCZNIA", "2 STYCZNIA")]
    [TestCase("12/31/2025", "1/1/2026", "1/2/2026")]
    [TestCase("31-12-25", "01-01-26", "02-01-26")]
    [TestCase("2026-12-31", "2026-01-01", "2026-01-02")]
    [TestCase("Wednesday, December 31, 2025", "Thursday, January 1, 2026", "Friday, January 2, 2026")]
    public void Dates_are_read_as_a_column_in_either_direction(string first, string second, string third)
    {
        string[] rows = [$"{first}|1|0|0|0|0", $"{second}|2|0|0|0|0", $"{third}|3|0|0|0|0"];
        Import(Table([Overview, .. rows]));
        Import(Table([Overview, .. rows.Reverse()]), account: "other");
        Assert.That(
            new[] { Daily(), Daily(account: "other") },
            Is.All.EqualTo("2025-12-31=1 2026-01-01=2 2026-01-02=3")
        );
    }

    [TestCase("3/4/2025", "2025-03-04")]
    [TestCase("3 listopada", "2025-10-03")]
    public void A_truly_ambiguous_date_is_asked_about(string date, string secondReading)
    {
        var file = Table(Overview, $"{date}|7|0|0|0|0");
        Assert.That(Import(file).DateQuestion?.Options, Has.Length.EqualTo(2));
        Assert.That(Daily(), Is.Empty);
        Import(file, new(null, 1, null));
        Assert.That(Daily(), Is.EqualTo($"{secondReading}=7"));
    }

    [Test]
    public void Undefined_days_stay_unknown_and_follower_differences_are_derived()
    {
        var preview = Import(
            Table(
                "Date|Followers|Difference in followers from previous day",
                "May 1|undefined|0",
                "May 2|10|5",
                "May 3|15|-1",
                "May 4|14|0"
            )
        );
        Assert.That(
            (preview.SkippedRows, Daily("followers"), Daily("netFollowers")),
            Is.EqualTo((1, "2026-05-02=10 2026-05-03=15 2026-05-04=14", "2026-05-03=5 2026-05-04=-1"))
        );
    }

    [Test]
    public void A_zero_in_a_newer_file_does_not_erase_a_figure()
    {
        Import(Table(Overview, "May 1|5|0|0|0|0", "May 2|6|0|0|0|0"));
        Import(Table(Overview, "May 1|0|0|0|0|0", "May 2|7|0|0|0|0", "May 3|0|0|0|0|0"));
        Assert.That(Daily(), Is.EqualTo("2026-05-01=5 2026-05-02=7 2026-05-03=0"));
    }

    [Test]
    public void Columns_go_by_their_headers_in_any_order_case_and_known_language()
    {
        Import(
            Table(
                "My report",
                "",
                " DATUM |Delningar|Kommentarer|profilvisningar|Videovisningar|Notes",
                "2025/11/01|4|7|1|NAN|x"
            )
        );
        Assert.That((Daily("shares"), Daily("comments"), Daily()), Is.EqualTo(("2025-11-01=4", "2025-11-01=7", "")));
    }

    [TestCase("Date|Video views", "2026-05-01|10", "2026-05-02|20")]
    [TestCase("Day|Views|Likes", "2026-05-01|10|9", "2026-05-02|20|1")]
    [TestCase("Aufrufe|Wann|Profilaufrufe", "10|2026-05-01|1", "20|2026-05-02|1")]
    [TestCase("|Date|Video Views|Profile Views", "0|1900-05-02|20|1", "1|1900-05-01|10|1")]
    public void Studio_s_file_is_read_with_columns_renamed_or_dropped(params string[] lines)
    {
        Import(Table(lines));
        Assert.That(Daily(), Is.EqualTo("2026-05-01=10 2026-05-02=20"));
    }

    [Test]
    public void Follower_differences_are_derived_without_their_column()
    {
        Import(Table("Date|Followers|Daily Growth", "2026-05-01|10.0|26", "2026-05-02|36.0|247"));
        Assert.That(
            (Daily("followers"), Daily("netFollowers")),
            Is.EqualTo(("2026-05-01=10 2026-05-02=36", "2026-05-02=26"))
        );
    }

    [Test]
    public void A_bad_cell_or_row_is_skipped_by_name_and_its_neighbours_are_kept()
    {
        var preview = Import(
            Table(Overview, "May 1|1|0|0|0|0", "May 2|lots|0|0|0|0", "", "May 3|3|0", "Total|4|0|0|0|0")
        );
        Assert.That((Daily(), Daily("likes")), Is.EqualTo(("2026-05-01=1", "2026-05-01=0 2026-05-02=0")));
        Assert.That(
            preview.Losses.Concat(preview.Skips).Select(skip => $"{skip.Rows[0]} {skip.Reason}"),
            Is.EqualTo(
                new[]
                {
                    "3 Video Views is “lots”, which is not a whole number with all its digits.",
                    "5 It has fewer cells than the header.",
                    "6 Date is “Total”, which is not a date.",
                }
            )
        );
    }

    [TestCase("It is empty")]
    [TestCase("no column with links", "Video views|Likes", "1|1")]
    [TestCase("It begins “Name, Price", "Name|Price")]
    [TestCase("Row 2: Date is “soon”", Overview, "soon|1|1|1|1|1")]
    public void A_refusal_names_the_cause(string cause, params string[] lines) =>
        Assert.That(Import(Table(lines)).Error, Does.Contain(cause));

    [Test]
    public void Figures_wait_for_an_account() =>
        Assert.That(
            (Import(Table(NewYear), account: null).Missing?.Contains("whose"), Worker.Database.Rows.Count),
            Is.EqualTo((true, 0))
        );

    [Test]
    public void A_total_under_a_breakdown_is_no_group()
    {
        Import(Table("Gender|Distribution", "Female|62%", "Male|38%", "Total|100%"));
        Assert.That(
            Worker.Get(new GetInsights("kiln.room", null)).Insights.Single().Entries,
            Is.EqualTo(new Entry[] { new("female", 0.62), new("male", 0.38) })
        );
    }

    [TestCase(0)]
    [TestCase(1)]
    public void Active_hours_leave_out_a_day_that_is_not_fully_counted(int firstHour)
    {
        Import(
            Table([
                "Date|Hour|Active followers",
                .. Enumerable
                    .Range(0, 48)
                    .Select(hour => $"May {1 + hour / 24}|{hour % 24 + firstHour}|{(hour < 26 ? hour + 1 : 0)}"),
            ])
        );
        Assert.That(
            Worker.Get(new GetInsights("kiln.room", null)).Insights.Single().Hours,
            Is.EqualTo(new[] { Enumerable.Range(1, 24) })
        );
    }
}
