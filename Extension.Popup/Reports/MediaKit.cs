using Tracker.Metrics.Accounts;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Posts;
using Tracker.Views.Audience;
using Tracker.Views.Frame;
using Tracker.Views.Posts;
using Tracker.Views.Ui;
using static Tracker.Metrics.Texts.Words;
using static Tracker.Views.Ui.FigureTiles;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Reports;

/// <summary>One page that introduces an account to a brand. Each figure has its date.</summary>
public static class MediaKit
{
    private const int BestShown = 6;
    private const int SharesShown = 5;

    public static async Task<Paper> Make(ViewServices services, Account account)
    {
        var worker = services.Background;
        var trend = await worker.Ask(new GetTrend(account.Key, null));
        var posts = (await worker.Ask(new GetLatestPosts(account.Key, null, 0)))
            .Videos.Where(PaperPosts.IsPresentable)
            .ToList();
        var studio = new Breakdowns((await worker.Ask(new GetInsights(account.Key, null))).Insights, SharesShown);
        var best = posts.OrderByDescending(post => post.Views).Take(BestShown);
        var audience = studio.OfFollowers();
        return new(
            PaperFile.Name("media kit", account.Nickname ?? PaperFile.NameOf(account)),
            Say("Media kit"),
            account.Nickname ?? Formats.Name(account),
            account.Handle is { } handle ? $"tiktok.com/@{handle}" : "",
            [
                Figures([Followers(trend, services.Today), .. OfRecent(posts)]),
                audience is null ? null : Div("keep", Tag("h3", null, Say("Followers, from TikTok Studio")), audience),
                await PaperPosts.Card(
                    worker,
                    Say("Best posts"),
                    Formats.OfPosts(posts.Count),
                    [.. best],
                    PaperPosts.Dates
                ),
            ]
        )
        {
            Notes =
            [
                Say("The median and the rate leave out pinned posts and those under 3 days old."),
                PostFormulas.Engagement,
            ],
        };
    }

    private static Tile? Followers(Trend trend, Day today)
    {
        var days = new Period(trend.FirstDay, today).AllDays.Where(day => trend.FollowersOn(day) is not null).ToList();
        return days is [.., var last] && trend.FollowersOn(last) is { } count
            ? new(
                "followers",
                Say("Followers"),
                Formats.Stated(count.Value, count.IsRounded),
                Say("on {date}", DateFormats.Day(last))
            )
            : null;
    }

    private static Tile[] OfRecent(List<Video> posts)
    {
        var recent = posts.Where(Outliers.CountsInBaseline).Take(Outliers.Latest).ToList();
        if (recent.Count == 0)
            return [];

        var days = DateFormats.Range(recent.Min(post => post.LastSeen).Day, recent.Max(post => post.LastSeen).Day);
        string Basis(Derived figure) =>
            recent.Any(post => post.Undated)
                ? SayCounted(
                    figure.Basis,
                    "latest {count} post, read partly at unknown times",
                    "latest {count} posts, read partly at unknown times"
                )
                : SayCounted(
                    figure.Basis,
                    "latest {count} post, read {dates}",
                    "latest {count} posts, read {dates}",
                    days
                );
        var (median, rate) = (recent.MedianViews(Outliers.Fewest), PostTraits.Engagement(recent));
        return
        [
            new("median", Say("Median views"), Formats.Count(median), Basis(median)),
            new("engagement", Say("Engagement rate"), Formats.Engagement(rate), Basis(rate)),
        ];
    }
}
