using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observations;

namespace Tracker.Content.Delivery;

/// <summary>What this tab has read lately.</summary>
internal sealed class TabMemory
{
    private readonly Recent<Count?[]> _counts = new(1000, 8);
    private readonly Recent<bool> _opened = new(300, 1);
    private readonly Recent<PostObservation> _passed = new(300, 3);

    public static string? SubjectOf(AccountObservation? seen) =>
        seen?.Account?.Handle is { } handle ? "@" + handle : null;

    public Count?[][] CountsOf(string subject) => _counts.Of(subject);

    /// <summary>The rendered feed does not mark advertisements, but the reply behind it did.</summary>
    public bool IsAd(string postId) => WasPassed(postId) && _passed.Of(postId).Any(post => post.Ad);

    public bool WasPassed(string postId) => _passed.Of(postId).Length > 0;

    /// <summary>
    /// Whether a source that the user opened has given the post, so that it is kept under every scope that would keep
    /// its tile.
    /// </summary>
    public bool WasOpened(string postId) => _opened.Of(postId).Length > 0;

    public void Remember(Findings findings)
    {
        foreach (var post in findings.Posts)
        {
            if (post.Counts.AnyKnown())
                _counts.Add(post.Id, post.Counts);
            if (post.Encounter == Encounter.Passing)
                _passed.Add(post.Id, post);
            else if (!post.Rendered)
                _opened.Add(post.Id, true);
        }

        foreach (var seen in findings.Accounts)
        {
            if (SubjectOf(seen) is { } subject && seen.Counts.AnyKnown())
                _counts.Add(subject, seen.Counts);
        }
    }

    /// <summary>
    /// What feeds said of a post that the user has now opened. The default scope dropped it at the time, and TikTok
    /// does not send it again.
    /// </summary>
    public IEnumerable<PostObservation> Reopen(string postId) =>
        IsAd(postId) ? [] : _passed.Take(postId).Select(post => post with { Encounter = Encounter.Opened });
}
