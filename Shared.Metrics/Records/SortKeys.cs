using Tracker.Metrics.Numbers;

namespace Tracker.Metrics.Records;

public static class SortKeys
{
    /// <summary>Text that sorts larger numbers first and unknown ones last.</summary>
    public static string Descending(double? wholeNumber) => Digits.Pad(Count.Ceiling - (wholeNumber ?? -1), 15);
}
