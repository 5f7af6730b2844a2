using Tracker.Background.Configuring;
using Tracker.Background.Filing;
using Tracker.Background.Storing;
using Tracker.Background.Warning;
using Tracker.Metrics.Messages;
using Tracker.Metrics.Observing;

namespace Tracker.Background.Collecting;

/// <summary>Handles what tabs deliver: one transaction for each batch.</summary>
public sealed class Collector(IDatabase database, SettingsStore settings, NoticeBoard notices)
{
    public async Task<Done> Submit(Findings[] batch, int? tabId)
    {
        var current = await settings.Get();
        if (current.Paused)
            return new();

        try
        {
            await database.Write(async transaction =>
            {
                var intake = new Intake(new Books(transaction), current);
                foreach (var findings in batch)
                {
                    await intake.Take(findings);
                    await SourceLog.Record(transaction, findings);
                }
            });
        }
        catch (Exception)
        {
            await notices.Post(Notice.NotSaved);
            throw;
        }

        await settings.LearnIds([.. batch.SelectMany(findings => findings.Accounts.Select(seen => seen.Account)
            .Concat(findings.Posts.Where(post => !post.Ad).Select(post => post.Author))).OfType<AccountRef>()]);
        await notices.Review(batch, tabId);
        return new();
    }
}
