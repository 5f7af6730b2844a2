using System.Text.Json.Nodes;
using Tracker.Harness.StandIn;
using Tracker.Metrics.Calendar;
using static Tracker.Harness.StandIn.StudioShapes;

namespace Tracker.Harness.Demo;

/// <summary>Studio's insight endpoint for a demo account.</summary>
public sealed class DemoAnalytics(DemoAccount account)
{
    private const int DaysAsked = DemoAccount.AgeDays - 20;

    private static readonly string[] DailyTypes =
    [
        "vv_history",
        "pv_history",
        "like_history",
        "comment_history",
        "share_history",
        "follower_num_history",
    ];

    public static string AccountUrl =>
        InsightUrl([
            .. DailyTypes.Select(type => DaysRequest(type, DaysAsked)),
            DaysRequest("vv_traffic_source", 28),
            DaysRequest("user_search_terms", 28),
        ]);

    public static string PostUrl(string id) => InsightUrl([PostRequest("video_retention_rate_realtime", id)]);

    public string Answer(string typeRequests, Moment now) =>
        (string?)JsonNode.Parse(typeRequests)![0]!["aweme_id"] is { } id
            ? OfPost(account.PostsAt(now).Single(post => post.Id == id), now)
            : OfAccount(now);

    private static string OfPost(MadeUpPost post, Moment now)
    {
        var floor = 0.08 + post.Likes % 17 / 100.0;
        var curve = Enumerable
            .Range(0, post.Seconds + 1)
            .Select(second =>
                Math.Round(
                    floor
                        + (1 - floor)
                            * (0.45 * Math.Exp(-second / 1.8) + 0.55 * Math.Exp(-2.5 * second / (post.Seconds + 1))),
                    2
                )
            )
            .ToList();
        return InsightReply(
            now,
            (
                "video_retention_rate_realtime",
                Realtime(
                    new
                    {
                        status = 0,
                        peak_value = 1000,
                        list = curve.Select((value, second) => new { timestamp = $"{second * 1000}", value }),
                    }
                )
            ),
            ("video_per_duration_realtime", Realtime(Cell(Math.Round(curve.Sum(), 2)))),
            ("video_total_duration_realtime", Realtime(Cell(Math.Round(curve.Sum() * post.Views)))),
            ("video_finish_rate_realtime", Realtime(Cell(curve[^1]))),
            ("video_new_followers", Cell(post.Views / 240)),
            (
                "video_traffic_source_percent_realtime",
                Realtime(Shares(("For You", 0.87), ("Personal Profile", 0.06), ("Search", 0.04), ("Follow", 0.03)))
            )
        );
    }

    private string OfAccount(Moment now)
    {
        var midnights = Enumerable.Range(-DaysAsked, DaysAsked).Select(days => (now.Day + days).Start).ToList();

        // Yesterday is still pending, as it usually is.
        object Daily(Func<Moment, double> value) =>
            Cells(midnights.Select(midnight => midnight == midnights[^1] ? null : (double?)value(midnight)));
        object Gained(Func<MadeUpPost, long> count) =>
            Daily(midnight =>
                account.PostsAt(midnight + Duration.FromDays(1)).Sum(count) - account.PostsAt(midnight).Sum(count)
            );
        object Countries(params (string Code, double Share)[] countries) =>
            new
            {
                status = 0,
                country_percent_list = countries.Select(country => new
                {
                    country_name = country.Code,
                    country_vv_percent = country.Share,
                }),
            };
        var hours = Enumerable
            .Range(0, 7)
            .Select(day =>
                Cell(
                    Enumerable
                        .Range(0, 24)
                        .Select(hour => (int)(1500 + day * 20 + 1100 * Math.Cos((hour - 18) * Math.PI / 12)))
                )
            );
        return InsightReply(
            now,
            ("vv_history", Gained(post => post.Views)),
            ("pv_history", Gained(post => post.Views / 45)),
            ("like_history", Gained(post => post.Likes)),
            ("comment_history", Gained(post => post.Comments)),
            ("share_history", Gained(post => post.Shares)),
            ("follower_num_history", Daily(midnight => account.At(midnight + Duration.FromDays(1)).Followers)),
            ("follower_num", Cell(account.At(now).Followers)),
            (
                "video_page_percent",
                Shares(
                    ("For You", 0.79),
                    ("Search", 0.11),
                    ("Personal Profile", 0.07),
                    ("Follow", 0.02),
                    ("Sound", 0.01)
                )
            ),
            (
                "user_search_terms",
                Shares(
                    ("pottery wheel", 0.21),
                    ("kiln opening", 0.14),
                    ("handmade mugs", 0.09),
                    ("glaze combinations", 0.06),
                    ("moon jar", 0.03)
                )
            ),
            ("follower_gender_percent", Shares(("Female", 0.68), ("Male", 0.3), ("Other", 0.02))),
            (
                "follower_age_distribution",
                Shares(("18-24", 0.24), ("25-34", 0.41), ("35-44", 0.2), ("45-54", 0.1), ("55+", 0.05))
            ),
            (
                "follower_location_percent",
                Countries(("GB", 0.38), ("US", 0.27), ("DE", 0.09), ("NL", 0.06), ("Others", 0.2))
            ),
            ("follower_active_history_hours", hours),
            ("viewer_gender_percent", Shares(("Female", 0.61), ("Male", 0.37), ("Other", 0.02))),
            (
                "viewer_age_distribution",
                Shares(("18-24", 0.33), ("25-34", 0.37), ("35-44", 0.17), ("45-54", 0.09), ("55+", 0.04))
            ),
            (
                "viewer_country_city_percent",
                Countries(("US", 0.34), ("GB", 0.29), ("CA", 0.07), ("DE", 0.06), ("Others", 0.24))
            )
        );
    }
}
