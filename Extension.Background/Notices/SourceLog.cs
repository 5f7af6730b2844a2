using Tracker.Background.Storage;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Notices;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Texts;

namespace Tracker.Background.Notices;

/// <summary>Counts each source's failures and skips.</summary>
public static class SourceLog
{
    private const int FaultsRemembered = 200;
    private const int LongestShape = 60_000;

    public static async Task<SourceHealth> Read(Transaction transaction, string source) =>
        await transaction.Get(SourceKind.Sources, source) ?? new(source, null, null, 0, 0, 0);

    public static void Record(Transaction transaction, SourceHealth health, Findings findings, bool isOwnerInDoubt)
    {
        var succeeded = findings.Outcome is Outcome.Read or Outcome.Unavailable;
        var isFault = !succeeded || findings.Skipped > 0 || isOwnerInDoubt;
        var counted = health.CountedAt ?? [];
        if (isFault && counted.Contains(findings.At))
            return;
        var seenAt = transaction.Present.AtLatestNow(findings.At);
        Moment Later(Moment? known) => Moment.Max(seenAt, transaction.Present.IfPast(known) ?? seenAt);
        var isOversized = findings.Outcome is Outcome.TooLarge or Outcome.TooDeep;
        var isFlood = findings.Outcome == Outcome.Flooded;
        transaction.Put(
            SourceKind.Sources,
            findings.Source,
            health with
            {
                LastSuccess = succeeded ? Later(health.LastSuccess) : health.LastSuccess,
                LastFailure = succeeded ? health.LastFailure : Later(health.LastFailure),
                Failures = health.Failures + (succeeded ? 0 : 1),
                SkippedItems = health.SkippedItems + (isFlood ? 0 : findings.Skipped),
                SkippedReplies = health.SkippedReplies + (isFlood ? findings.Skipped : 0) + (isOversized ? 1 : 0),
                OwnerInDoubt = isOwnerInDoubt ? (health.OwnerInDoubt ?? 0) + 1 : health.OwnerInDoubt,
                Shape = findings.Shape is { } shape ? LongTexts.Shorten(shape, LongestShape) : health.Shape,
                CountedAt = isFault ? [.. counted.Append(findings.At).TakeLast(FaultsRemembered)] : health.CountedAt,
            }
        );
    }
}
