using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observing;
using Tracker.Metrics.Readers;
using Transpiler.Interop;

namespace Tracker.Metrics.Records;

/// <summary>Whose a post is, and why Tracker thinks so.</summary>
/// <param name="Account">The account's key.</param>
[ObjectLiteral]
public sealed record Claim(string Account, Evidence Evidence, double At)
{
    public bool Outranks(Claim other) =>
        Evidence != other.Evidence ? Evidence > other.Evidence : At != other.At ? At > other.At : string.CompareOrdinal(Account, other.Account) > 0;
}

/// <summary>A post as stored.</summary>
[ObjectLiteral]
public sealed record PostRecord(string Id, Claim Claim, double FirstSeen, double LastSeen, Timeline Timeline, PostDetails Details)
{
    /// <summary>Indexed: most viewed first.</summary>
    public string ByViews { get; init; } = "";

    /// <summary>Indexed: by account, then most viewed first.</summary>
    public string ByAccount { get; init; } = "";

    /// <summary>Indexed: by account, then newest first.</summary>
    public string ByDate { get; init; } = "";

    public Count? Views => Timeline.Current.Of(PostMetric.Views);

    /// <summary>A post with views has gone out, whatever Studio last said.</summary>
    public bool IsScheduled => Details.Scheduled?.Value == true && Views is not { Value: > 0 };

    /// <summary>Unix seconds. From a file, it may be right only to the day.</summary>
    public double? PostedAt => (Details.PostedAt ?? Details.PostedAround)?.Value;

    public static PostRecord Of(PostObservation seen, string account) => new(seen.Id, new(account, seen.Evidence, seen.At), seen.At, seen.At, Timeline.Empty, PostDetails.Of(seen));

    /// <summary>Merges all but the counts, which go through the log of readings.</summary>
    public PostRecord Merge(PostRecord other) => this with
    {
        Claim = other.Claim.Outranks(Claim) ? other.Claim : Claim,
        FirstSeen = Math.Min(FirstSeen, other.FirstSeen),
        LastSeen = Math.Max(LastSeen, other.LastSeen),
        Details = Details.Merge(other.Details),
    };

    public PostRecord Indexed()
    {
        var byViews = $"{SortKeys.Descending(Views?.Value)}/{Id}";
        var byDate = $"{SortKeys.Descending(PostedAt ?? Fields.UploadSeconds(Id))}/{Id}";
        return this with { ByViews = byViews, ByAccount = $"{Claim.Account}/{byViews}", ByDate = $"{Claim.Account}/{byDate}" };
    }
}
