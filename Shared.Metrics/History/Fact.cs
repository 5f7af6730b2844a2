using Tracker.Metrics.Calendar;
using Tracker.Metrics.Json;
using Transpiler.Interop;

namespace Tracker.Metrics.History;

/// <summary>A value with the time that ranks it against other statements of the same thing.</summary>
[ObjectLiteral]
public sealed record Fact<T>(T Value, Moment Rank);

/// <summary>The merge rule for everything but counts: the newest statement wins.</summary>
public static class Facts
{
    /// <summary>Rendered text is a fallback, so it only displaces JSON that is over a day older.</summary>
    public static Moment RankOf(Moment at, bool isRendered) => isRendered ? at - Duration.FromDays(1) : at;

    public static Func<JsonValue?, bool> ShapeOf(Func<JsonValue?, bool> value) =>
        Shapes.Optional(Shapes.With(("value", value), ("rank", Shapes.Number)));

    public static Fact<T>? Stated<T>(T? value, Moment rank)
        where T : class => value is null ? null : new(value, rank);

    public static Fact<T>? StatedValue<T>(T? value, Moment rank)
        where T : struct => value is { } known ? new(known, rank) : null;

    public static Fact<T>? AsOf<T>(this Fact<T>? fact, Present present) =>
        fact is null ? null : new(fact.Value, present.Rank(fact.Rank));

    public static Fact<T>? Newest<T>(Fact<T>? first, Fact<T>? second) =>
        first is null || (second is not null && Outranks(second, second.Rank, first, first.Rank)) ? second : first;

    /// <summary>Ties go by content, so that they too come out the same in any order.</summary>
    public static bool Outranks(object challenger, Moment challengerRank, object holder, Moment holderRank) =>
        challengerRank == holderRank
            ? string.CompareOrdinal(JsonValue.Write(challenger), JsonValue.Write(holder)) > 0
            : challengerRank > holderRank;
}
