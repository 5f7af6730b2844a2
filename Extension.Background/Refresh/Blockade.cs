using Tracker.Metrics.Calendar;

namespace Tracker.Background.Refresh;

/// <summary>Tells an obstacle on some pages from one on every kind of page, in few requests.</summary>
/// <param name="blocked">The keys of the pages that met an obstacle since one last got through.</param>
public sealed class Blockade(List<Target> pages, string[] blocked)
{
    // One page can be closed for reasons of its own.
    private const int PagesOfKind = 2;

    // An obstacle that Tracker does not know looks like a page without numbers.
    private const int FewestUnreadable = 3;

    private static Duration SoonestProbe => Duration.FromHours(1);

    /// <summary>A captcha or a firewall is aimed at the visitor, so one page of each kind is proof of it.</summary>
    public bool IsTotal(Obstacle latest) =>
        (latest != Obstacle.Unreadable || blocked.Length >= FewestUnreadable)
        && pages.DistinctBy(page => page.Kind).All(page => IsKindBlocked(page, latest.IsChallenge ? 1 : PagesOfKind));

    /// <summary>The plan, with the pages first that can settle it: of another kind, and of another account.</summary>
    public List<Target> Plan()
    {
        if (blocked.Length == 0)
            return pages;

        var open = pages
            .DistinctBy(page => page.Kind)
            .Where(page => !IsKindBlocked(page, PagesOfKind))
            .Select(page => page.Kind)
            .ToList();
        var met = pages.Where(IsBlocked).ToList();
        return
        [
            .. pages.Select(page =>
                open.Contains(page.Kind) && !IsBlocked(page) && !IsOfNoUse(page) ? AsProbe(page, met) : page
            ),
        ];
    }

    // A page that fails for reasons of its own shows neither an obstacle nor that there is none.
    private static bool IsOfNoUse(Target page) =>
        page.IsSetAside || page.Last is { Failure: not null, LoadedAt: null, State: null };

    private bool IsBlocked(Target page) => blocked.Contains(page.Key);

    private List<Target> OfKind(Target like) => [.. pages.Where(page => page.Kind == like.Kind)];

    private bool IsKindBlocked(Target like, int needed)
    {
        var kind = OfKind(like);
        return kind.Count(IsBlocked) >= needed || kind.All(page => IsBlocked(page) || IsOfNoUse(page));
    }

    private Target AsProbe(Target page, List<Target> met)
    {
        var isAccountBlocked = met.Any(other => other.Account?.Handle == page.Account?.Handle);
        var isUrgent = blocked.Length >= PagesOfKind;
        return page with
        {
            Urgency = 2 * (PagesOfKind - met.Count(other => other.Kind == page.Kind)) - (isAccountBlocked ? 1 : 0),
            DueAt = isUrgent ? Moment.Min(page.DueAt, (page.Last?.At ?? Moment.Epoch) + SoonestProbe) : page.DueAt,
        };
    }
}
