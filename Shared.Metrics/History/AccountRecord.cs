using Tracker.Metrics.Calendar;
using Tracker.Metrics.Json;
using Tracker.Metrics.Observations;
using Transpiler.Interop;
using static Tracker.Metrics.Json.Shapes;

namespace Tracker.Metrics.History;

/// <summary>A handle, and the first and last time that an account was seen with it.</summary>
[ObjectLiteral]
public sealed record HandleUse(string Handle, Moment First, Moment Last)
{
    public static readonly Func<JsonValue?, bool> ListShape = ListOf(
        With(("handle", Text), ("first", Time), ("last", Time))
    );

    public HandleUse AsOf(Present present) => new(Handle, present.AtLatestNow(First), present.AtLatestNow(Last));
}

/// <summary>An account as stored.</summary>
[ObjectLiteral]
public sealed record AccountRecord(
    string Key,
    string? Id,
    Moment FirstSeen,
    Moment LastSeen,
    Timeline Timeline,
    Totals Totals
)
{
    public static readonly Func<JsonValue?, bool> Shape = With(
        ("key", AccountKeys.Shape),
        ("id", Optional(Shapes.Id)),
        ("firstSeen", Time),
        ("lastSeen", Time),
        ("timeline", Timeline.Shape),
        ("totals", Totals.Shape),
        ("handles", HandleUse.ListShape),
        ("nickname", Facts.ShapeOf(Text)),
        ("signedInAt", Optional(Time)),
        ("hasStudioData", Flag),
        ("misses", History.Misses.Shape),
        ("seenPublicAt", Optional(Time))
    );

    /// <summary>The one seen last comes last.</summary>
    public HandleUse[] Handles { get; init; } = [];

    public Fact<string>? Nickname { get; init; }

    /// <summary>When the user was last seen signed in to it. Null for other people's accounts.</summary>
    public Moment? SignedInAt { get; init; }

    public bool HasStudioData { get; init; }

    public Miss[]? Misses { get; init; }

    public Moment? SeenPublicAt { get; init; }

    /// <summary>Indexed: last seen first.</summary>
    public string ByRecency { get; init; } = "";

    /// <summary>Indexed: own accounts only, the one signed in last first.</summary>
    public string? BySignIn { get; init; }

    public string? Handle => Handles.LastOrDefault()?.Handle;

    public bool IsOwn => SignedInAt is not null;

    /// <summary>
    /// Whether it has gone or turned private, and since when. Counts do not show that it is public again.
    /// </summary>
    public Miss? Absence =>
        History.Misses.Standing(Misses, miss =>
            miss.At <= SeenPublicAt || (miss.State != States.Private && miss.At <= Timeline.LastAt)
        );

    public static AccountRecord Sighted(string key, string? id, string? handle, Moment at) =>
        new(key, id, at, at, Timeline.Empty, Totals.Zero) { Handles = handle is null ? [] : [new(handle, at, at)] };

    /// <summary>With nothing in it that lies ahead, but for the readings, which their log sees to.</summary>
    public AccountRecord AsOf(Present present) =>
        !present.IsAhead(LastSeen) && !Misses.AnyAhead(present)
            ? this
            : this with
            {
                FirstSeen = present.AtLatestNow(FirstSeen),
                LastSeen = present.AtLatestNow(LastSeen),
                Misses = Misses.AsOf(present),
                SeenPublicAt = SeenPublicAt is { } seenAt ? present.Rank(seenAt) : null,
                Handles = [.. Handles.Select(use => use.AsOf(present))],
                Nickname = Nickname.AsOf(present),
                SignedInAt = SignedInAt is { } at ? present.AtLatestNow(at) : null,
            };

    /// <summary>Merges all but the counts and totals, which have their own bookkeeping.</summary>
    public AccountRecord Merge(AccountRecord other) =>
        this with
        {
            FirstSeen = Moment.Min(FirstSeen, other.FirstSeen),
            LastSeen = Moment.Max(LastSeen, other.LastSeen),
            Handles =
            [
                .. Handles
                    .Concat(other.Handles)
                    .GroupBy(use => use.Handle)
                    .Select(Span)
                    .OrderBy(use => use.Last)
                    .ThenBy(use => use.Handle, StringComparer.Ordinal),
            ],
            Nickname = Facts.Newest(Nickname, other.Nickname),
            SignedInAt = SignedInAt is null || other.SignedInAt > SignedInAt ? other.SignedInAt : SignedInAt,
            HasStudioData = HasStudioData || other.HasStudioData,
            Misses = History.Misses.Merge(Misses, other.Misses),
            SeenPublicAt =
                SeenPublicAt is null || other.SeenPublicAt > SeenPublicAt ? other.SeenPublicAt : SeenPublicAt,
        };

    public AccountRecord Indexed() =>
        this with
        {
            ByRecency = $"{SortKeys.Descending(LastSeen)}/{Key}",
            BySignIn = SignedInAt is { } at ? $"{SortKeys.Descending(at)}/{Key}" : null,
        };

    /// <summary>
    /// How long before or after a moment the account was seen with a handle. Null if it had another one in between.
    /// </summary>
    public Duration? DistanceFrom(string handle, Moment at)
    {
        if (Handles.FirstOrDefault(use => use.Handle == handle) is not { } held)
            return null;
        var nearest = Moment.Clamp(at, held.First, held.Last);
        if (nearest == at)
            return Duration.Zero;
        var (from, to) = at < nearest ? (at, nearest) : (nearest, at);
        var hadAnother = Handles.Any(use => use.Handle != handle && use.First <= to && use.Last >= from);
        return hadAnother ? null : to - from;
    }

    private static HandleUse Span(IGrouping<string, HandleUse> uses) =>
        new(uses.Key, uses.Min(use => use.First), uses.Max(use => use.Last));
}
