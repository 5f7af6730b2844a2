using Tracker.Browser.Adapters;
using Tracker.Browser.Bindings;
using Tracker.Content.Page;
using Tracker.Metrics.Texts;

namespace Tracker.Content.Badges;

/// <summary>The composition root of badges.js, which the worker puts only into pages that show a profile.</summary>
public static class BadgeScript
{
    public static void Start()
    {
        if (Globals.BadgeListener is not null)
            return;

        Words.Spoken = BrowserLanguage.Chosen();
        var background = new ChromeWorker();

        // The content script hears what is thrown in this world, and logs it.
        var lifetime = new Lifetime(background, failure => Globals.ReportError(failure));
        var badges = new GridBadges(background, lifetime);
        lifetime.EndWithSuccessor();
        Globals.SetBadgeListener(badges.Consider);
        badges.RefreshSoon();
    }
}
