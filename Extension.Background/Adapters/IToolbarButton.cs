using Tracker.Browser.Bindings;

namespace Tracker.Background.Adapters;

/// <summary>The label and tooltip of the toolbar button.</summary>
public interface IToolbarButton
{
    Task Show(string text, string color, string tooltip);
}

public sealed class ChromeToolbarButton : IToolbarButton
{
    public async Task Show(string text, string color, string tooltip)
    {
        await ChromeAction.SetBadgeColor(color);
        await ChromeAction.SetTitle(tooltip);
        await ChromeAction.SetBadgeText(text);
    }
}
