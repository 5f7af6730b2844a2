using Tracker.Metrics.Calendar;
using Tracker.Metrics.Json;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Readers.Parsing;
using Tracker.Metrics.Texts;
using static Tracker.Harness.StandIn.StudioShapes;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Reading;

public sealed class StudioReaderTests
{
    public const string DatedFollowers = """
        {"status_code":0,"analytics_follower_total_followers":{"list":{"value":[
        {"message":{"status":1,"timestamp":1772236800},"value":40},
        {"message":{"status":2,"timestamp":1772323200},"value":0},
        {"message":{"status":1,"timestamp":1772409600},"value":44}]}}}
        """;

    private static Moment LateOnMarch2 => Day.Of(2026, 3, 2)!.Value.Start + Duration.FromHours(22);

    [TestCase(3, 1, 0, "2026-02-27", 0)]
    [TestCase(5, 3, 0, "2026-02-25", 0)]
    [TestCase(3, 1, 25_200, "2026-02-27", 1)]
    [TestCase(3, 1, -28_800, "2026-02-27", 0)]
    [TestCase(16, 1, 0, "2026-02-27", 0)]
    public void Daily_arrays_are_dated_from_the_servers_day(int days, int endDays, int zone, string firstDay, int doubt)
    {
        var series = Read.Reply(
                InsightUrl([DaysRequest("comment_history", days, endDays)], zone),
                InsightReply(LateOnMarch2, ("comment_history", Cells(0, -1, null)))
            )
            .Daily.Single();
        Assert.That((series.Metric, series.FirstDay.ToIso(), series.Doubt), Is.EqualTo(("comments", firstDay, doubt)));
        Assert.That(series.Values, Is.EqualTo(new double?[] { 0, -1, null }));
    }

    [Test]
    public void An_array_that_cannot_be_dated_is_left_out() =>
        Assert.That(
            Read.Reply(
                InsightUrl([DaysRequest("vv_history", 9, 3)]),
                InsightReply(LateOnMarch2, ("vv_history", Cells(1, 2)))
            ).Daily,
            Is.Empty
        );

    [Test]
    public void The_dated_endpoint_keeps_its_gaps()
    {
        var series = Read.Reply("/tiktok/v1/analytics/insights/", DatedFollowers).Daily.Single();
        Assert.That(series.FirstDay.ToIso(), Is.EqualTo("2026-02-28"));
        Assert.That(series.Values, Is.EqualTo(new double?[] { 40, null, 44 }));
    }

    [Test]
    public void Post_figures_take_their_id_from_the_request_and_their_unit_from_the_key()
    {
        var findings = Read.Reply(
            InsightUrl([PostRequest("video_per_duration", PostA)]),
            InsightReply(
                LateOnMarch2,
                ("video_per_duration", Cell(2650)),
                ("video_finish_rate_realtime", Realtime(Cell(null))),
                ("viewer_also_watched_items", new[] { new { aweme_id = PostB } })
            )
        );
        Assert.That(
            findings.Insights.Select(insight => (insight.PostId, insight.Name, insight.Number)),
            Is.EqualTo(new[] { (PostA, "averageWatchSeconds", 2.65) })
        );
        Assert.That(findings.Posts.Select(post => post.Id), Is.EqualTo(new[] { PostA }));
    }

    [Test]
    public void Figures_asked_for_two_posts_at_once_go_to_neither() =>
        Assert.That(
            Read.Reply(
                InsightUrl([PostRequest("video_uv", PostA), PostRequest("video_uv", PostB)]),
                InsightReply(LateOnMarch2, ("video_uv", Cell(5)))
            ).Insights,
            Is.Empty
        );

    [TestCase("""{"status_code":0,"vv_history":[{"status":2}]}""", Outcome.Read)]
    [TestCase("""{"status_code":0,"vv_history":null}""", Outcome.Read)]
    [TestCase("""{"status_code":0,"vv_history":[{"state":"ok","count":4}]}""", Outcome.NotUnderstood)]
    [TestCase("""{"status_code":0,"series":{"views":[4]}}""", Outcome.NotUnderstood)]
    [TestCase("""{"status_code":5}""", Outcome.Refused)]
    [TestCase(LoginExpired, Outcome.SignedOut)]
    public void No_data_is_told_from_a_changed_reply(string json, Outcome outcome) =>
        Assert.That(Read.Reply(InsightUrl([DaysRequest("vv_history", 1)]), json).Outcome, Is.EqualTo(outcome));

    [Test]
    public void The_context_is_decoded_once_and_only_named_fields_are_copied()
    {
        const string Caption = "Tom's \"glue\" &amp; <3 é😀";
        var findings = Read.Script(
            "__Creator_Center_Context__",
            System.Net.WebUtility.HtmlEncode(
                ContextJson(Kiln, new Harness.StandIn.MadeUpPost(PostA, 1) { Caption = Caption })
            )
        );
        Assert.That(findings.Posts.Single().Caption, Is.EqualTo(Caption));
        Assert.That(findings.StatedSession!.Account, Is.EqualTo(new AccountRef(Kiln.Id, Kiln.Handle)));
        Assert.That(JsonValue.Write(findings), Does.Not.Contain("secret-token"));
        Assert.That(
            HtmlEntities.Decode("&amp;lt; &#x27;&#128512; &#xd800; &what;"),
            Is.EqualTo("&lt; '😀 &#xd800; &what;")
        );
    }

    [TestCase("1h:8m:13s", 4093)]
    [TestCase("2.12s", 2.12)]
    [TestCase("1,204h:0m:1s", 4_334_401)]
    [TestCase("--", null)]
    public void Printed_durations(string text, double? seconds) =>
        Assert.That(PrintedValues.Seconds(text), Is.EqualTo(seconds));

    [TestCase("2026-03-02T22:00:00Z", 1_772_488_800)]
    [TestCase("2026-03-02T18:30-03:30", 1_772_488_800)]
    [TestCase("2026-03-02T22:00:00", null)]
    [TestCase("2d ago", null)]
    public void A_printed_time_needs_its_zone(string text, double? seconds) =>
        Assert.That(PrintedValues.Timestamp(text)?.Seconds, Is.EqualTo(seconds));

    [TestCase("Posted on 03/02/2026", "2026-03-02")]
    [TestCase("02.03.2026", "2026-03-02")]
    [TestCase("2024-11-22", "2024-11-22")]
    [TestCase("2026-02-30", null)]
    [TestCase("3-25", null)]
    public void A_printed_date_is_settled_by_the_posts_id(string text, string? day) =>
        Assert.That(PrintedValues.Date(text, $"{1_772_488_800L << 32}"), Is.EqualTo(day));

    [Test]
    public void Day_numbers_match_the_calendar()
    {
        var days = Enumerable.Range(0, 60_000).ToList();
        var expected = days.Select(day => $"{DateOnly.FromDateTime(DateTime.UnixEpoch).AddDays(day):yyyy-MM-dd}")
            .ToList();
        Assert.That(days.Select(day => new Day(day).ToIso()), Is.EqualTo(expected));
        Assert.That(expected.Select(iso => Day.FromIso(iso)?.Number), Is.EqualTo(days));
    }
}
