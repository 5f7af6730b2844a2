using Tracker.Background.History;
using Tracker.Background.Messaging;
using Tracker.Background.Notices;
using Tracker.Background.Settings;
using Tracker.Metrics.Notices;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Settings;

namespace Tracker.Background.Collecting;

/// <param name="IsRefresh">Whether Tracker loaded the page itself.</param>
public sealed record MergedBatch(Findings[] Findings, UserSettings Settings, bool IsRefresh);

/// <summary>Looks at what a merge has changed, inside its transaction: both are stored, or neither.</summary>
public interface IMergeRule
{
    Task Check(StoredHistory history, MergedBatch batch);
}

/// <summary>Handles what tabs and refresh deliver: one transaction for each batch.</summary>
public sealed class Collector(
    HistoryDatabase database,
    SettingsStore settings,
    NoticeBoard notices,
    IIntakeStep[] steps,
    IMergeRule[] rules
)
{
    public async Task Submit(Findings[] batch, int? tabId, bool isRefresh = false)
    {
        var current = await settings.Get();
        if (current.Paused)
        {
            await FollowSignIns(batch);
            return;
        }

        try
        {
            await database.Write(history => Merge(history, batch, current, isRefresh));
        }
        catch (RefusedException)
        {
            throw;
        }
        catch (Exception)
        {
            await notices.Post(Notice.NotSaved);
            throw;
        }

        await settings.LearnIds(current, [.. batch.SelectMany(findings => findings.NamedAccounts)]);
        await notices.Review(batch, tabId);
    }

    private async Task Merge(StoredHistory history, Findings[] batch, UserSettings current, bool isRefresh)
    {
        var intake = new Intake(history, current, steps);
        foreach (var findings in batch)
            await intake.Take(findings);
        foreach (var rule in rules)
            await rule.Check(history, new(batch, current, isRefresh));
    }

    // All that is kept while paused. Without it, an old tab's account would get the next account's replies afterwards.
    private async Task FollowSignIns(Findings[] batch)
    {
        var stated = batch.Select(findings => findings.StatedSession).OfType<Session>();
        if (stated.OrderBy(session => session.At).LastOrDefault() is { } newest)
            await database.Write(history => SessionKind.Follow(history.Transaction, newest));
    }
}
