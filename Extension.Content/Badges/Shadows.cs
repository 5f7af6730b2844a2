using Tracker.Browser.Adapters;
using Tracker.Browser.Bindings;
using static Tracker.Browser.Bindings.Globals;

namespace Tracker.Content.Badges;

internal static class Shadows
{
    private static readonly Dictionary<string, StyleSheet> Sheets = [];

    /// <summary>An element whose content and styles neither touch the page's nor are touched by them.</summary>
    public static Element Create(string tag, string css, params Element[] children)
    {
        if (Sheets.GetValueOrDefault(tag) is not { } sheet)
        {
            sheet = Sheets[tag] = new();
            sheet.ReplaceSync(css);
        }
        var host = Document.CreateElement(tag);
        var root = host.AttachOpenShadow();
        ShadowStyles.Apply(root, sheet, css);
        foreach (var child in children)
            root.Append(child);
        return host;
    }
}
