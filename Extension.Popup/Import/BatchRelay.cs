using Tracker.Metrics.Import;
using Tracker.Metrics.Import.Plans;
using Tracker.Metrics.Messaging;
using Tracker.Views.Files;
using Tracker.Views.Ui;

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
            var batch = await thread.Ask(new GetBatch(IsFirst: true));
            job.Advance(0);
            while (batch.Json is { } json)
            {
                // The next is read while this one is written.
                var next = thread.Ask(new GetBatch(IsFirst: false));
                List<Task> both = [background.Ask(new AddToImport(import.Id, json)), next];
                await Task.WhenAll(both);
                job.Advance(batch.Share);
                batch = await next;
            }
        }
        catch (InvalidOperationException failure)
        {
            throw new InvalidOperationException(
                $"{failure.Message} What was imported until then stays. Importing again adds the rest, "
                    + "or you can undo it under Past imports."
            );
        }

        await background.Ask(new EndImport(import.Id));
    }
}
