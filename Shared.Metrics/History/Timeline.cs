using Tracker.Metrics.Calendar;
using Tracker.Metrics.Json;
using Tracker.Metrics.Numbers;
using Transpiler.Interop;
using static Tracker.Metrics.Json.Shapes;

namespace Tracker.Metrics.History;

/// <summary>
/// What a log of readings adds up to, kept with its post or account so that summaries need not read the log.
/// </summary>
/// <param name="LastAt">The time of the newest reading.</param>
[ObjectLiteral]
public sealed record Timeline(Count?[] Current, int Readings, Moment LastAt)
{
    public static readonly Func<JsonValue?, bool> Shape = With(
        ("current", CountShapes.Counts),
        ("readings", Whole(0, 1e9)),
        ("lastAt", Time)
    );

    public static Timeline Empty => new([], 0, Moment.Epoch);

    /// <summary>All its counts are from files that do not say when they were read.</summary>
    public bool IsTimeless => Present.IsTimeless(LastAt);
}
