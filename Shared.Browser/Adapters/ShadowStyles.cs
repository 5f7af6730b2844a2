using Tracker.Browser.Bindings;

namespace Tracker.Browser.Adapters;

public static class ShadowStyles
{
    /// <summary>Styles a shadow root from a content script.</summary>
    /// <param name="sheet">Holds the same rules, parsed once for all roots.</param>
    public static void Apply(ShadowRoot root, StyleSheet sheet, string css)
    {
        if (!BrowserKind.IsFirefox)
        {
            root.AdoptedStyleSheets = [sheet];
            return;
        }

        // Firefox 140 keeps content scripts from adopting a sheet.
        var style = Globals.Document.CreateElement("style");
        style.TextContent = css;
        root.Append(style);
    }
}
