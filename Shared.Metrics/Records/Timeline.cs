using Tracker.Metrics.Numbers;
using Transpiler.Interop;

namespace Tracker.Metrics.Records;

/// <summary>What a log of readings adds up to, kept with its post or account so that summaries need not read the log.</summary>
/// <param name="LastAt">The time of the newest reading.</param>
[ObjectLiteral]
public sealed record Timeline(Count?[] Current, int Readings, double LastAt)
{
    public static Timeline Empty => new([], 0, 0);
}
