using Tracker.Browser.Bindings;

namespace Tracker.Content.Page;

internal static class Selectors
{
    public static string E2e(string name) => $"[data-e2e=\"{name}\"]";

    /// <summary>Studio's names sometimes gain a numeric suffix.</summary>
    public static string Studio(string name) => $"[data-tt^=\"{name}\"]";

    /// <summary>The hashes in class names change; their suffixes last.</summary>
    public static string Class(string suffix) => $"[class*=\"{suffix}\"]";

    public static string AnyOf(params string[] selectors) => string.Join(", ", selectors);

    public static string Holding(params string[] selectors) =>
        string.Concat(selectors.Select(selector => $":has({selector})"));

    /// <summary>The first match of the first selector that has one.</summary>
    public static Element? First(this Element row, string[] selectors)
    {
        foreach (var selector in selectors)
        {
            if ((row.Matches(selector) ? row : row.QuerySelector(selector)) is { } found)
                return found;
        }

        return null;
    }
}
