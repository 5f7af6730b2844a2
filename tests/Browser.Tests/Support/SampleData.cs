using Tracker.Harness.Browsing;
using Tracker.Harness.Demo;
using Tracker.Harness.StandIn;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Collecting;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Readers;
using static Tracker.Harness.StandIn.StudioShapes;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Support;

/// <summary>
/// Two accounts with round numbers, so that the figures that views must show can be worked out on paper.
/// </summary>
internal sealed class SampleData
{
    private readonly Moment _now = DemoSite.Now;

    public Day Today => _now.Day;

    /// <summary>
    /// Kiln's posts 1 to 30, one every other day from five days ago. Odd ones went out at 19:00 UTC, are tagged
    /// #evening and have 4,000 views; even ones at 10:00, #morning, 1,000 views. Post 1 has 9,000 instead. Likes are a
    /// tenth of views; post 30 is a photo.
    /// </summary>
    public MadeUpPost[] KilnPosts =>
        [
            .. Enumerable
                .Range(1, 30)
                .Select(id =>
                {
                    var (isEvening, views) = (
                        id % 2 == 1,
                        id == 1 ? 9000
                        : id % 2 == 1 ? 4000
                        : 1000
                    );
                    return new MadeUpPost($"{id}", views, views / 10, Comments: id, Shares: 0)
                    {
                        Caption = $"Post {id} #{(isEvening ? "evening" : "morning")}",
                        PostedAt = (Today - 3 - 2 * id).Number * 86_400L + (isEvening ? 19 : 10) * 3600,
                        Seconds =
                            id == 30 ? 0
                            : isEvening ? 20
                            : 70,
                    };
                }),
        ];

    public static Findings Read(string url, string json, Moment at)
    {
        var address = new Uri(new(TikTokAddress.Origin), url);
        var query = System.Web.HttpUtility.ParseQueryString(address.Query);
        return WorkerReaders.Read(
            ReplySources.Find(address.AbsolutePath)!,
            query.AllKeys.ToDictionary(name => name!, name => query[name]!),
            json,
            at
        );
    }

    public Task Deliver(ExtensionBrowser browser) =>
        browser.Ask(
            new Submit([
                .. OfKiln().Select(findings => findings with { TabSession = new(new(Kiln.Id, Kiln.Handle), _now) }),
                .. OfLoom(),
            ])
        );

    private IEnumerable<Findings> OfKiln()
    {
        // Each post had half its views at a day old. Post 1 gained 600 in the last two hours.
        foreach (var post in KilnPosts)
        {
            yield return Read(
                PostListPath,
                PostList(post with { Views = post.Views / 2 }),
                post.PublishedAt + Duration.FromDays(1)
            );
        }

        yield return Read(PostListPath, PostList(KilnPosts[0] with { Views = 8400 }), _now - Duration.FromHours(2));
        yield return Read(PostListPath, PostList(KilnPosts), _now);

        // 56 days: 100 views and 10 likes a day, then 150 and 12 in the last 28, with yesterday pending. Followers rise
        // by 5 a day to 1,270.
        object Daily(Func<int, double> value) =>
            Cells(Enumerable.Range(0, 56).Select(day => day == 55 ? null : (double?)value(day)));
        yield return Read(
            InsightUrl([
                DaysRequest("vv_history", 56),
                DaysRequest("like_history", 56),
                DaysRequest("follower_num_history", 56),
                DaysRequest("vv_traffic_source", 7),
            ]),
            InsightReply(
                _now,
                ("vv_history", Daily(day => day < 28 ? 100 : 150)),
                ("like_history", Daily(day => day < 28 ? 10 : 12)),
                ("follower_num_history", Daily(day => 1000 + 5 * day)),
                ("video_page_percent", Shares(("Search", 0.2), ("For You", 0.8))),
                ("user_search_terms", Shares(("raku", 0.5))),
                ("follower_gender_percent", Shares(("Male", 0.25), ("Female", 0.75))),
                ("follower_age_distribution", Shares(("25-34", 0.6), ("18-24", 0.4))),
                ("follower_region_percent", Shares(("Others", 0.5), ("DE", 0.3), ("JP", 0.2))),
                ("viewer_gender_percent", Shares(("Male", 0.9))),
                (
                    "follower_active_history_hours",
                    new[] { Cell(Enumerable.Range(0, 24).Select(hour => hour == 20 ? 500 : 10)) }
                )
            ),
            _now
        );
        yield return Read(
            InsightUrl([PostRequest("video_uv", "1")]),
            InsightReply(
                _now,
                ("video_per_duration_realtime", Realtime(Cell(7.5))),
                ("video_finish_rate_realtime", Realtime(Cell(0.125))),
                ("video_traffic_source_percent_realtime", Realtime(Shares(("For You", 0.9)))),
                (
                    "video_retention_rate_realtime",
                    Realtime(
                        new
                        {
                            status = 0,
                            list = new[] { 1, 0.5, 0.25 }.Select(
                                (value, second) => new { timestamp = $"{second * 1000}", value }
                            ),
                        }
                    )
                )
            ),
            _now
        );
    }

    /// <summary>
    /// Seen only from outside, at midnight 9, 8, 2 and 1 days ago. Its one old post gains 240 views a day, and it gains
    /// 10 followers.
    /// </summary>
    private IEnumerable<Findings> OfLoom() =>
        new[] { 9, 8, 2, 1 }.Select(daysAgo =>
            Read(
                PublicShapes.PostListPath,
                PublicShapes.List(
                    Loom with
                    {
                        Followers = 700 - 10 * daysAgo,
                    },
                    new MadeUpPost(PostA, 5000 - 240 * daysAgo)
                ),
                (Today - daysAgo).Start
            )
        );
}
