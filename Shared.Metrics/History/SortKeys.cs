using Tracker.Metrics.Calendar;
using Tracker.Metrics.Numbers;

namespace Tracker.Metrics.History;

public static class SortKeys
{
    /// <summary>Text that sorts larger numbers first and unknown ones last.</summary>
    public static string Descending(double? wholeNumber) => Digits.Pad(Count.Ceiling - (wholeNumber ?? -1), 15);

    /// <summary>Text that sorts later moments first.</summary>
    public static string Descending(Moment at) => Descending(at.Floor().UnixMs);
}
