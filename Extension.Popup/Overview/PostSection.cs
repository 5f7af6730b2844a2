using Tracker.Browser.Bindings;
using Tracker.Metrics.Patterns;
using Tracker.Metrics.Posts;
using Tracker.Views.Covers;
using Tracker.Views.Patterns;
using Tracker.Views.Posts;
using Tracker.Views.Ui;
using static Tracker.Metrics.Texts.Words;
using static Tracker.Views.Ui.Cards;
using static Tracker.Views.Ui.FigureTiles;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Overview;

/// <summary>What an account's posts say as they stand, which one visit to its profile is enough for.</summary>
/// <param name="latest">Newest first.</param>
public sealed class PostSection(CoverShelf covers, LatestPosts latest, Video[] best, Gainers gainers)
{
    public const int PostsUsed = 100;

    private const int PostsListed = 5;

    private readonly PostList _list = new(covers);
    private readonly PostScatter _scatter = new([.. latest.Videos.Take(PostsUsed)], latest.Baseline);
    private readonly RecentForm? _form = RecentForm.Of(latest.Videos);

    private List<Video> Recent => [.. latest.Videos.Where(post => post.IsPublic()).Take(Outliers.Latest)];

    public Tile[] Tiles => [Typical(), Engagement(), Rhythm.PerWeek(new(latest.Videos))];

    /// <summary>Under a heading of its own.</summary>
    public View Draw() => Stack(SectionHead(Say("Posts")), Figures(Tiles), Cards());

    public View Cards() => Stack(_scatter.WithOutliers(_list), Form(), Columns(Fastest(), Best(), Newest()));

    // Until there are enough posts for a typical one, their sum is all that can be said.
    private Tile Typical()
    {
        var typical = latest.Baseline;
        var total = Recent.TotalViews();
        return typical.Value is null
            ? new("recentViews", Say("Views"), Formats.Count(total), Formats.OfLatestPosts(total.Basis))
            : new(
                "typicalViews",
                Say("Typical post"),
                Formats.Count(typical),
                SayCounted(typical.Basis, "views, of the latest {count} post", "views, of the latest {count} posts")
            )
            {
                How = PostFormulas.Typical,
            };
    }

    private Tile Engagement()
    {
        var rate = PostTraits.Engagement(Recent);
        return new(
            "postEngagement",
            Say("Engagement rate"),
            Formats.Engagement(rate),
            Formats.OfLatestPosts(rate.Basis)
        )
        {
            How = PostFormulas.Engagement,
        };
    }

    private View? Form() => _form is null ? null : RecentFormCard.Draw(_form);

    private View? Fastest()
    {
        var how = Say(
            "The views that a post gained for each hour between the last two times that Tracker saw it. "
                + "The later must be within 2 days, and the earlier at most {number} days before it.",
            Formats.Number(PostTrack.LongestGapDays)
        );
        var head = new CardHead(Say("Gaining fastest now"), Formats.OfPosts(gainers.Measured), how);
        var rows = gainers.Fastest.Select(gainer =>
            (gainer.Video, (View?)Span("score", Formats.PerHour(gainer.Speed)))
        );
        return gainers.Fastest.Length == 0 ? null : Card("gainers", head, _list.Draw(rows));
    }

    private View? Best() => best.Length > 1 ? Listed("best", Say("Best posts"), best) : null;

    private View Newest() => Listed("latest", Say("Latest posts"), latest.Videos);

    private View Listed(string id, string title, Video[] posts)
    {
        var typical = latest.Baseline;
        var basis = typical.Value is null ? null : Say("typical is {views}", Formats.Count(typical));
        var rows = posts.Take(PostsListed).Select(post => (post, PostLabels.Score(Outliers.Score(post, typical))));
        return Card(id, new CardHead(title, basis, PostFormulas.Multiple), _list.Draw(rows));
    }
}
