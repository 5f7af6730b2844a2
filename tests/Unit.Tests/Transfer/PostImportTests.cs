using Tracker.Harness.StandIn;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Import.Formats;
using Tracker.Metrics.Import.Plans;
using Tracker.Metrics.Posts;
using Tracker.Metrics.Settings;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Transfer;

public sealed class PostImportTests : ImportFixture
{
    private const string Business =
        "Video title|Video link|Post time|Video views|Likes|Comments|Shares|Add to Favorites";

    [Test]
    public void Content_is_an_exact_snapshot_with_the_year_from_the_id()
    {
        Import(Table(Content, $"January 3|Hot #Kiln|{LinkA}|October 2|4|3|2|1400000"), account: "someone.else");
        var post = Worker.Videos().Single();
        Assert.That(
            (
                post.Account,
                post.Views,
                post.Likes,
                post.Saves,
                post.PostedOn,
                post.Hashtags![0],
                post.Approximate.Length
            ),
            Is.EqualTo(("kiln.room", 1400000, 4, (double?)null, "2023-10-02", "kiln", 0))
        );
        Assert.That(post.PostedAt!.Value.ToMoment().ToIso(), Does.StartWith("2023-10-02"));
        Assert.That(post.ExactPostTime(), Is.Null);
        Assert.That(Worker.History(PostA).Single().At, Is.EqualTo(DayOf("2024-01-03").Start));
    }

    [TestCase(Content, $"September 21|old|{LinkA}|September 23|1|1|1|5", new[] { 5, 900 })]
    [TestCase(Business, $"old|{LinkA}|2023/09/23 11:00:00|5|1|1|1|1", new[] { 900 })]
    public void An_old_file_overwrites_nothing_and_a_second_import_changes_nothing(
        string header,
        string row,
        int[] history
    )
    {
        Tab().SignIn(Kiln, new MadeUpPost(PostA, 900));
        Worker.Clock.Advance(Duration.FromDays(3));
        var file = Table(header, row) with { Origin = Origin("copied.csv") with { ModifiedAt = Worker.Clock.Now } };
        Import(file);
        var once = Worker.SettledRows();
        Worker.Clock.Advance(Duration.FromDays(1));
        Import(file);
        Assert.That(Worker.SettledRows(), Is.EqualTo(once).AsCollection);
        Assert.That(Worker.History(PostA).Select(point => point.Views), Is.EqualTo(history));
        Assert.That(
            (Worker.Videos().Single().Caption, Worker.Accounts().Single().Id),
            Is.EqualTo(("Glazing day #pottery", Kiln.Id))
        );
    }

    [TestCase(
        "Time|Video Title|Video Link|Posted Date|Video Views|Save Rate",
        $"13 lutego|x|{LinkA}|2023-09-23|44800|0.5"
    )]
    [TestCase("Plays|Link|Checked", $"44800|{LinkA}|February 13")]
    [TestCase("Time|Video link|Total views", $"February 13|{LinkA}|44800")]
    public void Content_stays_exact_and_dated_with_its_columns_edited(string header, string row)
    {
        Import(Table(header, row));
        Assert.That(
            Worker.Videos().Select(post => (post.Views, post.HasRoundedViews())),
            Is.EqualTo(new[] { (44800.0, false) })
        );
        Assert.That(Worker.History(PostA).Single().At, Is.EqualTo(DayOf("2024-02-13").Start));
    }

    [TestCase("91234567890123456")]
    [TestCase("8589934592000000000")]
    public void An_id_that_holds_no_time_gives_no_year(string id)
    {
        Import(Table(Content, $"January 3|x|{LinkA.Replace(PostA, id)}|October 2|4|3|2|9"));

        Assert.That(Worker.History(id).Single().At, Is.EqualTo(DayOf("2026-01-03").Start));
        Assert.That(Worker.Videos().Single().PublishedAt(), Is.Null);
    }

    [Test]
    public void An_import_ignores_scope_pause_and_who_is_signed_in()
    {
        Tab().SignIn(Loom);
        Worker.Get(new SetSettings(new() { Scope = UserSettings.OwnScope, Paused = true }));
        Import(
            Table(Content, $"2024-02-11 21:40|x|{LinkA.Replace("kiln.room", "undefined")}|2023-09-23 15:46|1|1|1|5")
        );
        Assert.That(IdsOf("kiln.room"), Is.EqualTo(new[] { PostA }));
    }

    [Test]
    public void A_caption_that_a_spreadsheet_split_is_joined_again()
    {
        Import(Table(Content + "||", $"October 3|a| b|c|{LinkA}|September 23|1|2|3|4"));
        Assert.That(Worker.Videos().Select(post => (post.Caption, post.Views)), Is.EqualTo(new[] { ("a, b,c", 4.0) }));
    }

    [Test]
    public void A_rounded_id_is_taken_from_the_link_or_its_row_is_refused()
    {
        var preview = Import(
            Table(
                "id|account|url|views|readAt",
                $"7.28199E+18|kiln.room|{LinkA}|5|2024-01-01",
                "7281986300348020000|kiln.room||6|2024-01-01"
            )
        );
        Assert.That(IdsOf(null), Is.EqualTo(new[] { PostA }));
        Assert.That(preview.Skips.Single().Reason, Does.Contain("7281986300348020000").And.Contain("rounded"));
    }

    [Test]
    public void Zeeschuimer_lines_are_dated_by_their_last_update_and_leave_no_token()
    {
        var item = PublicShapes.Item(Kiln, new(PostA, 1_400_000)).ToJsonString();
        var updated =
            """{"timestamp_collected":1700000000000,"last_updated":1700000005000,"source_platform":"tiktok.com","""
            + $$"""
                "source_url":"https://www.tiktok.com/?msToken=secret","data":{{item}}}
                """;
        var reimported =
            """{"__import_meta":{"timestamp_collected":1700000000000},"""
            + $$"""
                "id":{{PostB}},"author":"loom.room","stats":{"playCount":7} }
                """;
        var preview = Import(
            Json(
                $$"""
                {{updated}}
                {"timestamp_collected":17
                {"timestamp_collected":1700000000000,"source_platform":"instagram.com","data":{} }
                {{reimported}}
                """
            )
        );
        Assert.That(
            Worker.Videos().Select(post => (post.Id, post.Account, post.LastSeen.UnixMs, post.HasRoundedViews())),
            Is.EqualTo(
                new[] { (PostA, "kiln.room", 1700000005000.0, true), (PostB, "loom.room", 1700000000000, false) }
            )
        );
        Assert.That(preview.Skips.SelectMany(skip => skip.Rows), Is.EqualTo(new[] { 2, 3 }));
        Assert.That(string.Concat(Worker.SettledRows().Values), Does.Not.Contain("secret"));
    }

    [Test]
    public void The_archive_gives_profile_counts_and_likes_of_posts_matched_by_time_and_nothing_else()
    {
        Tab().SignIn(Kiln, new MadeUpPost(PostA, 900, Likes: 70) { PostedAt = 1_700_000_000 });
        var preview = Import(
            Json(
                """
                {"Direct Message":{"text":"secret"},
                 "Profile":{"Profile Info":{"ProfileMap":
                   {"userName":"kiln.room","emailAddress":"secret","likesReceived":"80","followerCount":12}}},
                 "Post":{"Posts":{"VideoList":[
                   {"Date":"2023-11-14 22:13:30","Likes":"31","Link":"secret"},
                   {"Date":"2023-12-01 10:00:00","Likes":"2"}]}}}
                """
            )
        );
        Assert.That(Worker.History(PostA).Select(point => point.Likes), Is.EqualTo(new[] { 31, 70 }));
        Assert.That((preview.Rows, preview.SkippedRows, Worker.Accounts().Single().Followers), Is.EqualTo((2, 1, 12)));
        Assert.That(string.Concat(Worker.SettledRows().Values), Does.Not.Contain("secret"));
    }

    [Test]
    public void Times_match_in_another_zone_only_when_several_agree()
    {
        KnownPost[] posts =
        [
            new("1", "a", [new(100_000)]),
            new("2", "a", [new(234_567)]),
            new("3", "a", [new(389_012)]),
        ];
        Assert.That(
            PostMatching.Match(
                [new Moment(107_200_000), new Moment(241_767_000), new Moment(396_212_000), null],
                posts
            ),
            Is.EqualTo(new[] { "1", "2", "3", null })
        );
        Assert.That(PostMatching.Match([new Moment(107_200_000)], posts), Is.All.Null);
    }

    [Test]
    public void Json_that_is_cut_off_foreign_or_too_deep_is_refused()
    {
        Assert.That(Import(Json("{\"Profile\":{\"a\":")).Error, Does.Contain("not valid JSON"));
        Assert.That(Import(Json("{\"name\":1}")).Error, Does.Contain("no header of counts"));
        Assert.That(Import(Json(new string('[', 65) + new string(']', 65))).Error, Does.Contain("64 levels"));
    }
}
