using Tracker.Browser.Bindings;

namespace Tracker.Background.Warning;

/// <summary>The badge and tooltip of the toolbar button.</summary>
public interface IBadge
{
    Task Show(string text, string color, string tooltip);
}

public sealed class ChromeBadge : IBadge
{
    public async Task Show(string text, string color, string tooltip)
    {
        await ChromeAction.SetBadgeColor(color);
        await ChromeAction.SetTitle(tooltip);
        await ChromeAction.SetBadgeText(text);
    }
}
