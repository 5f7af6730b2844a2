using Tracker.Browser.Bindings;
using Tracker.Metrics.Backup;
using Tracker.Views.Frame;
using Tracker.Views.Ui;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Views.Backup;

/// <summary>A restore: the whole file is checked first, and read a second time to be merged.</summary>
public sealed class RestoreFlow(ViewServices services)
{
    private const int LinesInBatch = 300;
    private const int LettersInBatch = 1_000_000;

    private readonly JobSlot _slot = new(services.Screen);
    private Blob? _file;

    public Job? Job => _slot.Job;

    public BackupSummary? Summary { get; private set; }

    public bool WithSettings { get; set; }

    public string? Error => _slot.Error;

    public string? Result { get; private set; }

    public void Reset()
    {
        _slot.Clear();
        _file = null;
        Summary = null;
        Result = null;
    }

    public Task Open(PickedFile file, bool isStoreEmpty)
    {
        Reset();

        // Someone who pools their history with another's keeps their own settings.
        _file = file;
        WithSettings = isStoreEmpty;
        return Run(Say("Checking the backup"), Say("Nothing was changed."), async job =>
        {
            var check = new BackupCheck(services.Background);
            await BackupFile.Read(file, lines =>
            {
                job.Advance(null);
                return check.Take(lines);
            });
            Summary = check.Finish();
        });
    }

    public Task Confirm()
    {
        var afterFailure = Say("What was restored until then stays, and restoring again adds the rest.");
        return _file is { } file && Summary is { } summary && Job is null
            ? Run(Say("Restoring"), afterFailure, job => Restore(file, summary, job))
            : Task.CompletedTask;
    }

    private async Task Restore(Blob file, BackupSummary summary, Job job)
    {
        var batch = new List<string>();
        var letters = 0;
        var sent = 0.0;
        async Task Send()
        {
            job.Advance(sent / (summary.Entries + 2));
            await services.Background.Ask(new RestoreBackup([.. batch], WithSettings));
            sent += batch.Count;
            letters = 0;
            batch.Clear();
        }

        async Task Take(string[] lines)
        {
            foreach (var line in lines)
            {
                batch.Add(line);
                letters += line.Length;
                if (batch.Count >= LinesInBatch || letters >= LettersInBatch)
                    await Send();
            }
        }

        await BackupFile.Read(file, Take);
        await Send();
        Reset();
        Result = SayCounted(
            summary.Accounts,
            "Restored {posts} of {count} account.",
            "Restored {posts} of {count} accounts.",
            Formats.Posts(summary.Posts)
        );
    }

    private Task Run(string label, string afterFailure, Func<Job, Task> work)
    {
        var job = new Job(services.Screen, label);
        return _slot.Run(job, () => work(job), afterFailure);
    }
}
