using Tracker.Background.Storing;
using Tracker.Metrics.Messages;
using Tracker.Metrics.Observing;
using Tracker.Metrics.Readers;

namespace Tracker.Background.Warning;

/// <summary>Counts each source's failures and skips.</summary>
public static class SourceLog
{
    private const int FaultsRemembered = 200;
    private const int LongestShape = 60_000;

    public static async Task Record(Transaction transaction, Findings findings)
    {
        var health = await transaction.Get(Tables.Sources, findings.Source) ?? new SourceHealth(findings.Source, null, null, 0, 0, 0);
        var succeeded = findings.Outcome is Outcome.Read or Outcome.Unavailable;
        var (isFault, counted) = (!succeeded || findings.Skipped > 0, health.CountedAt ?? []);
        if (isFault && counted.Contains(findings.At))
            return;
        var isFlood = findings.Outcome == Outcome.Flooded;
        transaction.Put(Tables.Sources, findings.Source, health with
        {
            LastSuccess = succeeded ? Math.Max(findings.At, health.LastSuccess ?? 0) : health.LastSuccess,
            LastFailure = succeeded ? health.LastFailure : Math.Max(findings.At, health.LastFailure ?? 0),
            Failures = health.Failures + (succeeded ? 0 : 1),
            SkippedItems = health.SkippedItems + (isFlood ? 0 : findings.Skipped),
            SkippedReplies = health.SkippedReplies + (isFlood ? findings.Skipped : findings.Outcome is Outcome.TooLarge or Outcome.TooDeep ? 1 : 0),
            Shape = findings.Shape is { } shape ? Fields.Shorten(shape, LongestShape) : health.Shape,
            CountedAt = isFault ? [.. counted.Skip(counted.Length + 1 - FaultsRemembered), findings.At] : health.CountedAt,
        });
    }
}
