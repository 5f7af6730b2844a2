using Tracker.Metrics.Calendar;
using Tracker.Metrics.Json;
using Tracker.Metrics.Observations;
using Transpiler.Interop;
using static Tracker.Metrics.Json.Shapes;

namespace Tracker.Metrics.History;

/// <summary>A moment at which TikTok did not show a post or an account.</summary>
[ObjectLiteral]
public sealed record Miss(string State, Moment At);

/// <summary>
/// The merge rule for absences. They are kept beside the readings, and the state follows from which came last, so the
/// order of arrival cannot matter.
/// </summary>
public static class Misses
{
    public static readonly Func<JsonValue?, bool> Shape = Optional(ListOf(With(("state", States.Shape), ("at", Time))));

    /// <summary>Oldest first. The first and the last of each day tell all that a day's misses can.</summary>
    public static Miss[]? Merge(Miss[]? first, Miss[]? second)
    {
        if (first is null && second is null)
            return null;

        static Miss[] Ends(IGrouping<string, Miss> same) =>
            [same.MinBy(miss => miss.At)!, same.MaxBy(miss => miss.At)!];

        var days = (first ?? []).Concat(second ?? []).GroupBy(miss => $"{miss.State}/{miss.At.Day}");
        return
        [
            .. days.SelectMany(Ends)
                .Distinct()
                .OrderBy(miss => miss.At)
                .ThenBy(miss => miss.State, StringComparer.Ordinal),
        ];
    }

    public static bool AnyAhead(this Miss[]? misses, Present present) =>
        misses is [.., var last] && present.IsAhead(last.At);

    public static Miss[]? AsOf(this Miss[]? misses, Present present) =>
        misses is null ? null : Merge([.. misses.Select(miss => miss with { At = present.Rank(miss.At) })], null);

    /// <summary>The state that holds, and the first miss that showed it. Null if none does.</summary>
    /// <param name="isOver">Whether the subject has been seen since.</param>
    public static Miss? Standing(Miss[]? misses, Func<Miss, bool> isOver)
    {
        if (misses is null || misses.Where(miss => !isOver(miss)).ToList() is not [var first, ..] open)
            return null;

        if (open.LastOrDefault(miss => miss.State != States.Unexplained)?.State is not { } state)
            return first with { State = States.Restricted };

        var lastOther = open.FindLastIndex(miss => miss.State != state && miss.State != States.Unexplained);
        return open.Skip(lastOther + 1).First(miss => miss.State == state);
    }
}
