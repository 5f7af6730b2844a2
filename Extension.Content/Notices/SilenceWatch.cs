using Tracker.Metrics.Calendar;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Readers;
using Tracker.Metrics.Readers.Parsing;

namespace Tracker.Content.Notices;

/// <summary>Notices when a page that should hold numbers yields none.</summary>
internal sealed class SilenceWatch
{
    private static readonly Expectation[] Expectations =
    [
        new(
            SourceNames.StudioContentPage,
            address => address.Path.StartsWith("/tiktokstudio/content", StringComparison.Ordinal),
            findings => HasPostCounts(findings) || findings.Source == SourceNames.StudioPosts
        ),
        new(
            SourceNames.StudioAnalyticsPage,
            address => address.Path.StartsWith("/tiktokstudio/analytics", StringComparison.Ordinal),
            findings =>
                findings.Source is SourceNames.StudioAnalytics or SourceNames.StudioDatedAnalytics
                || findings.Posts.Any(post => post.Rendered && post.Counts.AnyKnown())
        ),
        new(SourceNames.PostPage, address => !address.IsStudio && address.PostId is not null, HasPostCounts),
        new(
            SourceNames.ProfilePage,
            address => address.IsProfile,
            findings => FillsList(findings) || findings.Accounts.Any(seen => seen.Counts.AnyKnown())
        ),
        new(SourceNames.ExplorePage, address => address.Path == "/explore", FillsList),
        new(SourceNames.FeedPage, address => address.Path == "/foryou", FillsList),
    ];

    // Once a kind of page has yielded, TikTok may show the next of that kind from its cache, or say in words that it is
    // empty.
    private readonly HashSet<string> _satisfied = [];
    private readonly HashSet<string> _reported = [];

    public static Duration Patience => Duration.FromSeconds(8);

    public bool IsWaiting(TikTokAddress address) =>
        Unmet(address) is { } expected && !_reported.Contains(expected.Name);

    /// <summary>Returns a report of success the first time that findings give what this kind of page should.</summary>
    public Findings? Hear(Findings findings, TikTokAddress address, Moment now)
    {
        // Other outcomes explain the silence, or raise a notice of their own.
        var isExplained = findings.Outcome != Outcome.Read && !IsEmptyList(findings);
        if (Unmet(address) is not { } expected || !(isExplained || expected.IsMetBy(findings)))
            return null;
        _satisfied.Add(expected.Name);
        return new(expected.Name, now);
    }

    public void Excuse(TikTokAddress address) => _satisfied.Add(Unmet(address)?.Name ?? "");

    public Findings? GiveUp(TikTokAddress address, Moment now) =>
        Unmet(address) is { } expected && _reported.Add(expected.Name)
            ? new(expected.Name, now) { Outcome = Outcome.NotUnderstood }
            : null;

    private static bool HasPostCounts(Findings findings) => findings.Posts.Any(post => post.Counts.AnyKnown());

    private static bool FillsList(Findings findings) => HasPostCounts(findings) || IsEmptyList(findings);

    private static bool IsEmptyList(Findings findings) =>
        findings is { Outcome: Outcome.Read or Outcome.Empty, Posts.Count: 0 }
        && ReplySources.All.Any(source => source.IsPublicList && source.Name == findings.Source);

    private Expectation? Unmet(TikTokAddress address) =>
        Expectations.FirstOrDefault(expected => expected.AppliesTo(address)) is { } found
        && !_satisfied.Contains(found.Name)
            ? found
            : null;

    private sealed record Expectation(string Name, Func<TikTokAddress, bool> AppliesTo, Func<Findings, bool> IsMetBy);
}
