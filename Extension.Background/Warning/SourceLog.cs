using Tracker.Background.Storing;
using Tracker.Metrics.Messages;
using Tracker.Metrics.Observing;

namespace Tracker.Background.Warning;

/// <summary>Counts each source's failures and skips.</summary>
public static class SourceLog
{
    public static async Task Record(ITransaction transaction, Findings findings)
    {
        var health = await transaction.Get(Tables.Sources, findings.Source) ?? new SourceHealth(findings.Source, null, null, 0, 0, 0);
        var succeeded = findings.Outcome is Outcome.Read or Outcome.Unavailable;
        transaction.Put(Tables.Sources, findings.Source, health with
        {
            LastSuccess = succeeded ? Math.Max(findings.At, health.LastSuccess ?? 0) : health.LastSuccess,
            LastFailure = succeeded ? health.LastFailure : Math.Max(findings.At, health.LastFailure ?? 0),
            Failures = health.Failures + (succeeded ? 0 : 1),
            SkippedItems = health.SkippedItems + findings.Skipped,
            SkippedReplies = health.SkippedReplies + (findings.Outcome is Outcome.TooLarge or Outcome.TooDeep ? 1 : 0),
        });
    }
}
