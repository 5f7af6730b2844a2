using Tracker.Browser.Bindings;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observations;

namespace Tracker.Content.Rendered;

/// <summary>What a layout needs to know of the page around it.</summary>
internal sealed record PageContext(TikTokAddress Address, PrintedCounts Counts);

/// <summary>One way in which TikTok shows numbers. A row is the element that holds one post or one account.</summary>
internal interface ILayout
{
    string Name { get; }

    /// <summary>
    /// Matches the elements whose change makes a row worth reading. It runs on every change, so it must be cheap.
    /// </summary>
    string Trigger { get; }

    /// <summary>The row is the nearest match at or above a trigger.</summary>
    string Row { get; }

    void Read(Element row, PageContext page, Findings findings);
}
