using System.Text.Json;
using Tracker.Metrics.Calendar;

namespace Tracker.Harness.StandIn;

/// <summary>Writes made-up data in the shapes of Creator Rewards' replies. Amounts are in cents.</summary>
public sealed class RewardShapes(Moment now, string currency = "USD")
{
    public const string OverviewPath = "/tiktok/v1/creator/m10n_center/reward_analytics";
    public const string ListPath = OverviewPath + "_per_post";
    public const string PostPath = "/tiktok/v1/creator/m10n_center/video_reward_analytics";

    public static string PostUrl(string id) => $"{PostPath}?video_id={id}";

    /// <param name="programmes">Each with the same days, which end yesterday.</param>
    public string Overview(params (int Number, long[] Cents)[] programmes)
    {
        long[] totals = [.. programmes[0].Cents.Select((_, day) => programmes.Sum(programme => programme.Cents[day]))];
        return JsonSerializer.Serialize(
            new
            {
                status_code = 0,
                extra = new { now },
                daily_estimated_income = Days(totals),
                sixty_d_income = Money(totals.Sum()),
                m10n_program_user_income = programmes.Select(programme => new
                {
                    m10n_program = programme.Number,
                    daily_estimated_income = Days(programme.Cents),
                    sixty_d_income = Money(programme.Cents.TakeLast(60).Sum()),
                }),
            }
        );
    }

    public string List(params IEnumerable<(MadeUpPost Post, long Cents)> earned) =>
        JsonSerializer.Serialize(
            new
            {
                status_code = 0,
                extra = new { now },
                has_more = false,
                video_analytics_video_list = earned.Select(one => Item(one.Post, one.Cents)),
            }
        );

    public string OfPost(MadeUpPost post, long cents, int rpmCents) =>
        JsonSerializer.Serialize(
            new
            {
                status_code = 0,
                extra = new { now },
                video_analytics_video_info = Item(post, cents),
                crp_analytics_data = new
                {
                    total_rewards = Money(cents),
                    daily_rewards = Days([cents]),
                    rpm_metadata = new { rpm_integer = rpmCents, average_watch_time_sec = 24 },
                },
            }
        );

    private object Item(MadeUpPost post, long cents) =>
        new
        {
            video_id_str = post.Id,
            video_name = post.Caption,
            publish_date_unix_time = post.PostedAt,
            est_rewards = Money(cents),
            views = post.Views,
            shares = post.Shares,
            saves = post.Saves,
            likes = 0,
            comments = 0,
        };

    private IEnumerable<object> Days(long[] cents) =>
        cents.Select(
            (amount, index) => new { time = UnixTime.Of((now.Day - cents.Length + index).Start), money = Money(amount) }
        );

    private object Money(long cents) =>
        new
        {
            currency = new { code = currency },
            units = cents / 100,
            nanos = cents % 100 * 10_000_000,
        };
}
