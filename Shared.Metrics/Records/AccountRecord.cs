using Transpiler.Interop;

namespace Tracker.Metrics.Records;

/// <summary>A handle, and the first and last time that an account was seen with it.</summary>
[ObjectLiteral]
public sealed record HandleUse(string Handle, double First, double Last);

/// <summary>An account as stored.</summary>
[ObjectLiteral]
public sealed record AccountRecord(string Key, string? Id, double FirstSeen, double LastSeen, Timeline Timeline, Totals Totals)
{
    /// <summary>The one seen last comes last.</summary>
    public HandleUse[] Handles { get; init; } = [];

    public Fact<string>? Nickname { get; init; }

    /// <summary>When the user was last seen signed in to it. Null for other people's accounts.</summary>
    public double? SignedInAt { get; init; }

    public bool HasStudioData { get; init; }

    /// <summary>Indexed: last seen first.</summary>
    public string ByRecency { get; init; } = "";

    /// <summary>Indexed: own accounts only, the one signed in last first.</summary>
    public string? BySignIn { get; init; }

    public string? Handle => Handles.LastOrDefault()?.Handle;

    public bool IsOwn => SignedInAt is not null;

    public static AccountRecord Sighted(string key, string? id, string? handle, double at) =>
        new(key, id, at, at, Timeline.Empty, Totals.Zero) { Handles = handle is null ? [] : [new(handle, at, at)] };

    /// <summary>Merges all but the counts and totals, which have their own bookkeeping.</summary>
    public AccountRecord Merge(AccountRecord other) => this with
    {
        FirstSeen = Math.Min(FirstSeen, other.FirstSeen),
        LastSeen = Math.Max(LastSeen, other.LastSeen),
        Handles = [.. Handles.Concat(other.Handles).GroupBy(use => use.Handle).Select(Span).OrderBy(use => use.Last).ThenBy(use => use.Handle, StringComparer.Ordinal)],
        Nickname = Facts.Newest(Nickname, other.Nickname),
        SignedInAt = SignedInAt is null || other.SignedInAt > SignedInAt ? other.SignedInAt : SignedInAt,
        HasStudioData = HasStudioData || other.HasStudioData,
    };

    public AccountRecord Indexed() => this with
    {
        ByRecency = $"{SortKeys.Descending(Math.Floor(LastSeen))}/{Key}",
        BySignIn = SignedInAt is { } at ? $"{SortKeys.Descending(Math.Floor(at))}/{Key}" : null,
    };

    /// <summary>How long before or after a moment the account was seen with a handle. Null if it had another one in between.</summary>
    public double? DistanceFrom(string handle, double at)
    {
        if (Handles.FirstOrDefault(use => use.Handle == handle) is not { } held)
            return null;
        var (from, to) = at > held.Last ? (held.Last, at) : at < held.First ? (at, held.First) : (at, at);
        return from < to && Handles.Any(use => use.Handle != handle && use.First <= to && use.Last >= from) ? null : to - from;
    }

    private static HandleUse Span(IEnumerable<HandleUse> uses) =>
        uses.Aggregate(uses.First(), (span, use) => new(span.Handle, Math.Min(span.First, use.First), Math.Max(span.Last, use.Last)));
}
