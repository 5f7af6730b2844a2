using Tracker.Browser.Bindings;
using Tracker.Metrics.Patterns;
using Tracker.Views.Ui;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Views.Patterns;

/// <summary>How often an account posts.</summary>
public static class Rhythm
{
    public const int WeeksShown = 12;

    public static Tile PerWeek(Cadence cadence) =>
        new(
            "postsPerWeek",
            Say("Posts a week"),
            Formats.Tenths(cadence.PerWeek.Value),
            Formats.OfLatestPosts(cadence.PerWeek.Basis)
        )
        {
            How = Say(
                "The latest posts, divided by the weeks from the oldest of them until Tracker last saw the account. "
                    + "Pinned posts are left out."
            ),
        };

    public static Tile Gap(Cadence cadence) =>
        new(
            "medianGap",
            Say("Days between posts"),
            Formats.Tenths(cadence.MedianGapDays.Value),
            SayCounted(
                cadence.MedianGapDays.Basis,
                "usually, of the latest {count} post",
                "usually, of the latest {count} posts"
            )
        );

    public static Tile? Latest(Cadence cadence) =>
        cadence.LatestPost is { } at
            ? new("latestPost", Say("Latest post"), Formats.Ago(at), Say("of the posts tracked"))
            : null;

    /// <summary>Null while the tracked posts span less than two weeks.</summary>
    public static View? Weeks(Cadence cadence)
    {
        var how = Say(
            "Tracked public posts that are not pinned, in the weeks up to the last visit. "
                + "A post that Tracker never saw is not counted."
        );
        var weeks = cadence.Weeks(WeeksShown);
        var bars = weeks.Select(week => new Bar(
            DateFormats.ShortDate(week.Start),
            week.Posts,
            Formats.Number(week.Posts)
        ));
        var head = new CardHead(Say("Posts each week"), Formats.Posts(weeks.Sum(week => week.Posts)), how);
        return weeks.Count < 2 ? null : Cards.Card("cadence", head, Bars.Upright([.. bars], labelEvery: 3));
    }
}
