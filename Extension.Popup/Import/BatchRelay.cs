using Tracker.Metrics.Import;
using Tracker.Metrics.Import.Plans;
using Tracker.Metrics.Messaging;
using Tracker.Views.Files;
using Tracker.Views.Ui;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Views.Import;

/// <summary>Hands the batches of an import from the file reader to the service worker.</summary>
public sealed class BatchRelay(FileThread thread, IBackground background)
{
    private const int MostAccountsNamed = 10;

    public async Task Run(List<FilePreview> files, Job job)
    {
        var import = await background.Ask(
            new BeginImport(
                [.. files.Select(file => file.Name)],
                [.. files.SelectMany(file => file.Accounts).Distinct().Take(MostAccountsNamed)],
                files.Sum(file => file.Rows - file.SkippedRows)
            )
        );
        try
        {
            await PassOn(import.Id, job);
        }
        catch (InvalidOperationException failure)
        {
            var advice = Say(
                "What was imported until then stays. Importing again adds the rest, "
                    + "or you can undo it under Past imports."
            );
            throw new InvalidOperationException($"{failure.Message} {advice}");
        }

        await background.Ask(new EndImport(import.Id));
    }

    // While one batch is written, the worker checks the next, and the file reader makes the one after.
    private async Task PassOn(string id, Job job)
    {
        job.Advance(0);
        var (writing, written) = (Task.FromResult<Exception?>(null), 0.0);
        try
        {
            for (var batch = await thread.Ask(new GetBatch(IsFirst: true)); batch.Json is { } json; )
            {
                var (before, reading) = (writing, thread.Ask(new GetBatch(IsFirst: false)));
                writing = FailureOf(background.Ask(new AddToImport(id, json)));
                List<Task> both = [reading, Check(before)];
                await Task.WhenAll(both);
                job.Advance(written);
                (written, batch) = (batch.Share, await reading);
            }
        }
        finally
        {
            await Check(writing);
        }
    }

    // A failure that nobody awaits yet would count as unhandled.
    private static async Task<Exception?> FailureOf(Task work)
    {
        try
        {
            await work;
            return null;
        }
        catch (InvalidOperationException failure)
        {
            return failure;
        }
    }

    private static async Task Check(Task<Exception?> outcome)
    {
        if (await outcome is { } failure)
            throw failure;
    }
}
