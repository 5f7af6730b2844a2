using Tracker.Browser.Bindings;
using Tracker.Metrics.Patterns;
using Tracker.Views.Ui;

namespace Tracker.Views.Patterns;

/// <summary>How often an account posts.</summary>
public static class Rhythm
{
    public const int WeeksShown = 12;

    public static Tile PerWeek(Cadence cadence) =>
        new(
            "postsPerWeek",
            "Posts a week",
            Formats.Tenths(cadence.PerWeek.Value),
            $"of the latest {Formats.Posts(cadence.PerWeek.Basis)}"
        )
        {
            How =
                "The latest posts, divided by the weeks from the oldest of them until Tracker last saw the account. "
                + "Pinned posts are left out.",
        };

    public static Tile Gap(Cadence cadence) =>
        new(
            "medianGap",
            "Days between posts",
            Formats.Tenths(cadence.MedianGapDays.Value),
            $"usually, of the latest {Formats.Posts(cadence.MedianGapDays.Basis)}"
        );

    public static Tile? Latest(Cadence cadence) =>
        cadence.LatestPost is { } at ? new("latestPost", "Latest post", Formats.Ago(at), "of the posts tracked") : null;

    /// <summary>Null while the tracked posts span less than two weeks.</summary>
    public static View? Weeks(Cadence cadence)
    {
        const string How =
            "Tracked public posts that are not pinned, in the weeks up to the last visit. "
            + "A post that Tracker never saw is not counted.";
        var weeks = cadence.Weeks(WeeksShown);
        var bars = weeks.Select(week => new Bar(
            DateFormats.ShortDate(week.Start),
            week.Posts,
            Formats.Number(week.Posts)
        ));
        var head = new CardHead("Posts each week", Formats.Posts(weeks.Sum(week => week.Posts)), How);
        return weeks.Count < 2 ? null : Cards.Card("cadence", head, Bars.Upright([.. bars], labelEvery: 3));
    }
}
