using Tracker.Metrics.Messages;
using Tracker.Metrics.Observing;
using Tracker.Metrics.Readers;

namespace Tracker.Background.Warning;

/// <summary>Which notices findings raise, and which they show to be over.</summary>
public static class NoticeRules
{
    public static List<Notice> After(List<Notice> notices, Findings findings, int? tabId)
    {
        var raised = Raised(findings, tabId);
        var showsSession = findings.Outcome == Outcome.Read
            && (findings.StatedSession?.Account is not null || findings.Daily.Count > 0 || findings.Posts.Any(post => post is { Encounter: Encounter.Studio, Rendered: false }));
        var isAboutSession = showsSession || findings.Outcome == Outcome.SignedOut;
        bool IsOver(Notice notice) => notice.Kind == Notice.NotSaved
            || (notice.At <= findings.At && (notice.Source == findings.Source || (isAboutSession && notice.Kind is Notice.SignedOut or Notice.SessionExpired)));

        var kept = notices.Where(notice => !IsOver(notice)).ToList();
        if (raised is not null && !kept.Any(notice => notice.Kind == raised.Kind && notice.Source == raised.Source))
            kept.Add(raised);
        return kept;
    }

    private static Notice? Raised(Findings findings, int? tabId) => findings.Outcome switch
    {
        Outcome.SignedOut => new(findings.TabSession?.Account is null ? Notice.SignedOut : Notice.SessionExpired, null, null, findings.At),
        Outcome.NotUnderstood => new(Notice.Changed, findings.Source, null, findings.At),
        Outcome.TooLarge or Outcome.TooDeep => new(Notice.Oversized, findings.Source, null, findings.At),
        Outcome.Refused when !ReplySources.All.Any(source => source.Name == findings.Source && source.IsOftenRefused) => new(Notice.Refused, findings.Source, tabId, findings.At),
        _ => null,
    };
}
