using Tracker.Browser.Bindings;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observing;
using Tracker.Metrics.Readers;

namespace Tracker.Content.Rendered;

/// <summary>What a layout needs to know of the page around it.</summary>
public sealed record PageContext(TikTokAddress Address, PrintedCounts Counts);

/// <summary>One way in which TikTok shows numbers. A row is the element that holds one post or one account.</summary>
public interface ILayout
{
    string Name { get; }

    /// <summary>Matches the elements whose change makes a row worth reading. It runs on every change, so it must be cheap.</summary>
    string Trigger { get; }

    /// <summary>The row is the nearest match at or above a trigger.</summary>
    string Row { get; }

    void Read(Element row, PageContext page, Findings findings);
}

public static class Selectors
{
    public static string E2e(string name) => $"[data-e2e=\"{name}\"]";

    /// <summary>Studio's names sometimes gain a numeric suffix.</summary>
    public static string Studio(string name) => $"[data-tt^=\"{name}\"]";

    /// <summary>The hashes in class names change; their suffixes last.</summary>
    public static string Class(string suffix) => $"[class*=\"{suffix}\"]";

    public static string AnyOf(params string[] selectors) => string.Join(", ", selectors.ToList());

    public static string Holding(params string[] selectors) => string.Concat(selectors.Select(selector => $":has({selector})"));

    /// <summary>The first match of the first selector that has one.</summary>
    public static Element? First(this Element row, string[] selectors)
    {
        for (var index = 0; index < selectors.Length; index++)
        {
            if ((row.Matches(selectors[index]) ? row : row.QuerySelector(selectors[index])) is { } found)
                return found;
        }

        return null;
    }
}
