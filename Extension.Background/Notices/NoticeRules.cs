using Tracker.Background.Messaging;
using Tracker.Metrics.Notices;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Readers;

namespace Tracker.Background.Notices;

/// <summary>Which notices findings raise, and which they show to be over.</summary>
public static class NoticeRules
{
    public static List<Notice> After(List<Notice> notices, Findings findings, int? tabId)
    {
        // There is no tab to reload, or the tab has said so itself.
        if (tabId == Sender.ClosedTab && findings.Outcome == Outcome.Refused)
            return notices;

        var raised = Raised(findings, tabId);
        var hasStudioPosts = findings.Posts.Any(post => post is { Encounter: Encounter.Studio, Rendered: false });
        var needsSession = findings.StatedSession?.Account is not null || findings.Daily.Count > 0 || hasStudioPosts;
        var isAboutSession =
            findings.Outcome == Outcome.SignedOut || (findings.Outcome == Outcome.Read && needsSession);

        bool IsOver(Notice notice)
        {
            var isOfSource = notice.Source == findings.Source && findings.Outcome != Outcome.Empty;
            var isOfSession = isAboutSession && notice.Kind is Notice.SignedOut or Notice.SessionExpired;
            return notice.Kind == Notice.NotSaved || (notice.At <= findings.At && (isOfSource || isOfSession));
        }

        var kept = notices.Where(notice => !IsOver(notice)).ToList();
        if (raised is not null && !kept.Any(notice => notice.Kind == raised.Kind && notice.Source == raised.Source))
            kept.Add(raised);
        return kept;
    }

    private static Notice? Raised(Findings findings, int? tabId) =>
        findings.Outcome switch
        {
            Outcome.SignedOut => new(
                findings.TabSession?.Account is null ? Notice.SignedOut : Notice.SessionExpired,
                null,
                null,
                findings.At
            ),
            Outcome.NotUnderstood => new(Notice.Changed, findings.Source, null, findings.At),
            Outcome.TooLarge or Outcome.TooDeep => new(Notice.Oversized, findings.Source, null, findings.At),
            Outcome.Refused when !IsOftenRefused(findings.Source) => new(
                Notice.Refused,
                findings.Source,
                tabId,
                findings.At
            ),
            _ => null,
        };

    private static bool IsOftenRefused(string name) =>
        ReplySources.All.Any(source => source.Name == name && source.IsOftenRefused);
}
