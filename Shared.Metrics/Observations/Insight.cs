using Tracker.Metrics.Calendar;
using Tracker.Metrics.Json;
using Transpiler.Interop;
using static Tracker.Metrics.Json.Shapes;

namespace Tracker.Metrics.Observations;

[ObjectLiteral]
public sealed record Entry(string Key, double Value);

/// <summary>One named figure or breakdown from Studio. Exactly one of its four forms is set.</summary>
/// <param name="PostId">Null when it describes the signed-in account.</param>
[ObjectLiteral]
public sealed record Insight(string Name, string? PostId, Moment At)
{
    public static readonly Func<JsonValue?, bool> Shape = With(
        ("name", Text),
        ("postId", Optional(Id)),
        ("at", Time),
        ("periodDays", Optional(Shapes.Number)),
        ("number", Optional(Shapes.Number)),
        ("entries", Optional(ListOf(With(("key", Text), ("value", Shapes.Number))))),
        ("series", Optional(ListOf(Optional(Shapes.Number)))),
        ("hours", Optional(ListOf(Where(ListOf(Shapes.Number), day => day?.AsArray?.Length == 24))))
    );

    public int? PeriodDays { get; init; }

    public bool Rendered { get; init; }

    public double? Number { get; init; }

    public Entry[]? Entries { get; init; }

    public double?[]? Series { get; init; }

    /// <summary>A row for each day, with a figure for each UTC hour.</summary>
    public double[][]? Hours { get; init; }

    /// <summary>Set for hours from a file, which does not say that they are UTC.</summary>
    public bool ZoneUnknown { get; init; }
}
