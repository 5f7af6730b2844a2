using Tracker.Browser.Bindings;
using Tracker.Metrics.Patterns;
using Tracker.Metrics.Posts;
using Tracker.Views.Patterns;
using Tracker.Views.Ui;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Overview;

/// <summary>The latest posts against those before them.</summary>
public static class RecentFormCard
{
    private const string How =
        "The views of the middle post of each set, and the engagement of the whole set. "
        + "Pinned posts and those under 3 days old are left out. "
        + "A change is named only if the views of the two sets differ by more than chance explains. "
        + "Earlier posts have had longer to gain views.";

    public static View Draw(RecentForm form)
    {
        Bar BarOf(string label, Derived views, List<Video> posts) =>
            new(label, views.Value ?? 0, $"{Formats.Count(views)} views")
            {
                Detail = PostTraits.Engagement(posts) is { Value: not null } rate
                    ? $"{Formats.Engagement(rate)} engagement"
                    : null,
                IsMuted = posts == form.Earlier || form.Verdict == Verdicts.Unclear,
            };

        var bars = Bars.Across([
            BarOf($"Latest {form.Recent.Count}", form.RecentViews, form.Recent),
            BarOf($"The {form.Earlier.Count} before", form.EarlierViews, form.Earlier),
        ]);
        var head = new CardHead(
            "Recent posts against earlier ones",
            Formats.Posts(form.Recent.Count + form.Earlier.Count),
            How
        );
        return Cards.Card(
            "recentForm",
            head,
            Div("columns spacious", Sentences.Draw(form.Verdict, Sentence(form)), bars)
        );
    }

    private static string Sentence(RecentForm form)
    {
        if (form.Verdict == Verdicts.Unclear || form.Lift is not { } multiple)
            return "No clear change: the difference is no more than views vary from post to post.";

        var lift = Formats.Times(multiple);
        return $"The middle one of the latest {form.Recent.Count} posts has {lift} the views of the "
            + $"{form.Earlier.Count} before.";
    }
}
