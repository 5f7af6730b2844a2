using Tracker.Metrics.Calendar;
using Tracker.Metrics.Json;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observations;
using Transpiler.Interop;
using static Tracker.Metrics.Json.Shapes;

namespace Tracker.Metrics.History;

/// <summary>Whose a post is, and why Tracker thinks so.</summary>
/// <param name="Account">The account's key.</param>
[ObjectLiteral]
public sealed record Claim(string Account, Evidence Evidence, Moment At)
{
    public static readonly Func<JsonValue?, bool> Shape = With(
        ("account", AccountKeys.Shape),
        ("evidence", Whole(0, 100)),
        ("at", Time)
    );

    public bool Outranks(Claim other)
    {
        if (Evidence != other.Evidence)
            return Evidence > other.Evidence;

        // The same claim, before and after an account has adopted it.
        if (At == other.At && (Account == AccountKeys.Unknown || other.Account == AccountKeys.Unknown))
            return Account != AccountKeys.Unknown;
        return At != other.At ? At > other.At : string.CompareOrdinal(Account, other.Account) > 0;
    }
}

/// <summary>A post as stored.</summary>
[ObjectLiteral]
public sealed record PostRecord(
    string Id,
    Claim Claim,
    Moment FirstSeen,
    Moment LastSeen,
    Timeline Timeline,
    PostDetails Details
)
{
    public static readonly Func<JsonValue?, bool> Shape = With(
        ("id", Text),
        ("claim", Claim.Shape),
        ("firstSeen", Time),
        ("lastSeen", Time),
        ("timeline", Timeline.Shape),
        ("details", PostDetails.Shape),
        ("misses", History.Misses.Shape)
    );

    public Miss[]? Misses { get; init; }

    /// <summary>Indexed: most viewed first.</summary>
    public string ByViews { get; init; } = "";

    /// <summary>Indexed: by account, then most viewed first.</summary>
    public string ByAccount { get; init; } = "";

    /// <summary>Indexed: by account, then newest first.</summary>
    public string ByDate { get; init; } = "";

    public Count? Views => Timeline.Current.Of(PostMetric.Views);

    /// <summary>A post with views has gone out, whatever Studio last said.</summary>
    public bool IsScheduled => Details.Scheduled?.Value == true && Views is not { Value: > 0 };

    /// <summary>From a file, it may be right only to the day.</summary>
    public UnixTime? PostedAt => (Details.PostedAt ?? Details.PostedAround)?.Value;

    public Moment? PublishedAt => PostIds.Publication(Id, PostedAt, FirstSeen);

    /// <summary>
    /// When its counts were read or, under a wrong clock, when it was seen. Null from an undated file.
    /// </summary>
    public Moment? ReadAt =>
        Timeline.IsTimeless ? null
        : Present.IsUndated(Timeline.LastAt) ? LastSeen
        : Moment.Min(Timeline.LastAt, LastSeen);

    /// <summary>Why TikTok does not show it, and since when, if it has not been read since.</summary>
    public Miss? Absence => History.Misses.Standing(Misses, miss => miss.At <= Timeline.LastAt);

    public string? State => Absence?.State ?? (Details.Private?.Value == true ? States.Private : null);

    public static PostRecord Of(PostObservation seen, string account, Moment? firstSeen = null) =>
        new(
            seen.Id,
            new(account, seen.Evidence, seen.At),
            firstSeen ?? seen.At,
            seen.At,
            Timeline.Empty,
            PostDetails.Of(seen)
        );

    /// <summary>With nothing in it that lies ahead, but for the readings, which their log sees to.</summary>
    public PostRecord AsOf(Present present) =>
        !present.IsAhead(LastSeen) && !Misses.AnyAhead(present)
            ? this
            : this with
            {
                Claim = Claim with { At = present.Rank(Claim.At) },
                FirstSeen = present.AtLatestNow(FirstSeen),
                LastSeen = present.AtLatestNow(LastSeen),
                Misses = Misses.AsOf(present),
                Details = Details.AsOf(present),
            };

    /// <summary>Merges all but the counts, which go through the log of readings.</summary>
    public PostRecord Merge(PostRecord other) =>
        this with
        {
            Claim = other.Claim.Outranks(Claim) ? other.Claim : Claim,
            FirstSeen = Moment.Min(FirstSeen, other.FirstSeen),
            LastSeen = Moment.Max(LastSeen, other.LastSeen),
            Details = Details.Merge(other.Details),
            Misses = History.Misses.Merge(Misses, other.Misses),
        };

    public PostRecord Indexed()
    {
        var byViews = $"{SortKeys.Descending(Views?.Value)}/{Id}";
        var byDate = $"{SortKeys.Descending(PostedAt?.Seconds ?? PostIds.OrderOfId(Id))}/{Id}";
        return this with
        {
            ByViews = byViews,
            ByAccount = $"{Claim.Account}/{byViews}",
            ByDate = $"{Claim.Account}/{byDate}",
        };
    }
}
