using Tracker.Browser.Bindings;
using Tracker.Metrics.Patterns;
using Tracker.Metrics.Posts;
using Tracker.Views.Patterns;
using Tracker.Views.Ui;
using static Tracker.Metrics.Texts.Words;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Overview;

/// <summary>The latest posts against those before them.</summary>
public static class RecentFormCard
{
    private static string How =>
        Say(
            "The views of the middle post of each set, and the engagement of the whole set. Pinned posts and those "
                + "under 3 days old are left out. A change is named only if the views of the two sets differ by more "
                + "than chance explains. Earlier posts have had longer to gain views."
        );

    public static View Draw(RecentForm form)
    {
        Bar BarOf(string label, Derived views, List<Video> posts) =>
            new(label, views.Value ?? 0, Say("{views} views", Formats.Count(views)))
            {
                Detail = PostTraits.Engagement(posts) is { Value: not null } rate
                    ? Say("{rate} engagement", Formats.Engagement(rate))
                    : null,
                IsMuted = posts == form.Earlier || form.Verdict == Verdicts.Unclear,
            };

        var bars = Bars.Across([
            BarOf(Say("Latest {number}", Formats.Number(form.Recent.Count)), form.RecentViews, form.Recent),
            BarOf(Say("The {number} before", Formats.Number(form.Earlier.Count)), form.EarlierViews, form.Earlier),
        ]);
        var head = new CardHead(
            Say("Recent posts against earlier ones"),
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
            return Say("No clear change: the difference is no more than views vary from post to post.");

        var lift = Formats.Times(multiple);
        return Say(
            "The middle one of the latest {number} posts has {multiple} the views of the " + "{earlier} before.",
            Formats.Number(form.Recent.Count),
            lift,
            Formats.Number(form.Earlier.Count)
        );
    }
}
