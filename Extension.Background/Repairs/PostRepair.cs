using Tracker.Background.History;
using Tracker.Background.Storage;
using Tracker.Metrics.History;
using Tracker.Metrics.Observations;

namespace Tracker.Background.Repairs;

/// <summary>Makes each post agree with its readings, and counts it.</summary>
public sealed class PostRepair(RepairSteps steps, Survey survey, PostTally tally)
{
    public async Task Run()
    {
        await steps.ForEachRow(HistoryTables.Posts.Name, CheckRows);
        var withoutRecord = survey.Readings.Keys.Where(subject => !AccountKeys.IsKey(subject) && !tally.Has(subject));
        await steps.ForEach(withoutRecord, Recreate);
        await steps.ForEach(tally.Changed, (transaction, ids) => tally.Recount(transaction, ids));
    }

    private async Task CheckRows(Transaction transaction, RawRow[] rows)
    {
        var log = new ReadingLog(transaction);
        foreach (var row in rows)
        {
            var isSound = survey.KeepIfSound(transaction, HistoryTables.Posts.Name, row);
            var post = isSound
                ? row.Value!.Trusted<PostRecord>()
                : Salvage.Post(row.Key, row.Value, await Salvage.LastRead(log, row.Key) ?? transaction.Present.Now);
            await Settle(transaction, log, post, isSound);
        }

        await log.Save();
    }

    private async Task Recreate(Transaction transaction, string[] ids)
    {
        var log = new ReadingLog(transaction);
        foreach (var id in ids)
        {
            if (await transaction.Get(HistoryTables.Posts, id) is null && await Salvage.LastRead(log, id) is { } at)
                await Settle(transaction, log, Salvage.Post(id, null, at), isStored: false);
        }

        await log.Save();
    }

    private async Task Settle(Transaction transaction, ReadingLog log, PostRecord post, bool isStored)
    {
        var timeline = await Salvage.Relogged(log, post.Id, post.Timeline, survey);
        var sound = (post with { Timeline = timeline }).Indexed();
        if (!isStored || sound != post)
            transaction.Put(HistoryTables.Posts, post.Id, sound);
        tally.Count(post.Id, sound);
    }
}
