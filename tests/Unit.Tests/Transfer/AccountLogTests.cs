using Tracker.Metrics.Export;

namespace Tracker.Tests.Transfer;

public sealed class AccountLogTests : ImportFixture
{
    [TestCase("Date|Username|Followers|Likes|Videos")]
    [TestCase("timestamp|uniqueId|followerCount|heartCount|videoCount")]
    [TestCase("Fecha|Cuenta|Seguidores|Me gusta|Publicaciones")]
    public void Each_row_is_a_reading_of_the_account_that_it_names(string header)
    {
        var preview = Import(
            Table(
                header,
                "2026-03-27|big|160400000|-1720410671|1313",
                "2026-03-27|@Small|1193|10500|102",
                "2026-03-28|big|0|0|0",
                "2026-03-28|small|1201|10600|103"
            )
        );

        Assert.That(
            (Totals("big"), Totals("small")),
            Is.EqualTo(("2026-03-27 160400000//1313", "2026-03-27 1193/10500/102, 2026-03-28 1201/10600/103"))
        );
        Assert.That(
            Worker.Accounts().Select(account => account.Approximate.Single()),
            Is.EquivalentTo(new[] { "followers", "likes" })
        );
        Assert.That((preview.SkippedRows, preview.LostCells, Daily("likes", "small")), Is.EqualTo((1, 1, "")));
    }

    [Test]
    public void The_likes_that_an_account_has_given_are_not_taken()
    {
        Import(Table("date|followerCount|followingCount|diggCount", "2026-03-27|9|40|700"));
        Assert.That(Totals("kiln.room"), Is.EqualTo("2026-03-27 9//"));
    }

    [Test]
    public void A_history_in_json_is_filed_under_the_account_that_holds_it()
    {
        Import(
            Json(
                """
                [{"username":"a","history":[{"date":"2026-03-27","followers":9},{"date":"2026-03-28","followers":11}]},
                 {"username":"b","history":[{"date":"2026-03-27","followers":7}]}]
                """
            )
        );
        Assert.That((Totals("a"), Totals("b")), Is.EqualTo(("2026-03-27 9//, 2026-03-28 11//", "2026-03-27 7//")));
    }

    [Test]
    public void A_list_without_dates_gives_counts_but_no_history()
    {
        Import(Table("Profile|Followers|Likes", "https://www.tiktok.com/@a|9|80"));
        Assert.That((Worker.Accounts().Single().Followers, Worker.Accounts().Single().Undated), Is.EqualTo((9, true)));
        Assert.That(Totals("a"), Is.Empty);
    }

    [Test]
    public void Accounts_that_are_not_named_by_their_handles_are_not_mixed_up() =>
        Assert.That(
            Import(
                Table("Date|Account|Followers|Following", "2026-03-27|Kiln Room|9|4", "2026-03-28|Loom Room|7|3")
            ).Error,
            Does.Contain("“Account” names several accounts, but not by their handles")
        );

    private string Totals(string handle)
    {
        var table = ExportTables.Accounts;
        string Shown(string?[] row) =>
            $"{row[table.PositionOf("readAt")]![..10]} {row[table.PositionOf("followers")]}"
            + $"/{row[table.PositionOf("likes")]}/{row[table.PositionOf("videos")]}";
        return string.Join(", ", Worker.Get(new GetExportRows(table.Name, [handle])).Rows.Select(Shown));
    }
}
