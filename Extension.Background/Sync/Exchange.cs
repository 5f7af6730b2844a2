using Tracker.Background.Adapters;
using Tracker.Background.History;
using Tracker.Background.Settings;
using Tracker.Metrics.Deletion;
using Tracker.Metrics.Sync;

namespace Tracker.Background.Sync;

/// <summary>One full exchange with the folder. It can be cut off anywhere, and the next one goes on.</summary>
public sealed class Exchange(ISharedFolder folder, Link link, SharedSettings settings, Func<Tombstone, Task> delete)
{
    private Receiver _receiver = new(link, delete);
    private bool _hadMerged;

    public List<SkippedFile> Skipped => _receiver.Skipped;

    public bool HasMerged => _hadMerged || _receiver.HasMerged;

    /// <summary>The folder as it is now, as far as this browser knows.</summary>
    public List<ListedFile> Listed { get; private set; } = [];

    public async Task Run(Secrets secrets)
    {
        await List();
        await new Membership(link, Listed, secrets).Settle();
        await Readmit();

        // In a folder that others use, their settings stand.
        await settings.Reconcile(isJoining: link.State.Written == 0 && link.State.Read.Length == 0 && Listed.Count > 0);
        var failure = await Publish();
        await Receive();
        await settings.Reconcile();
        if (failure is not null)
            throw failure;
        await new Compactor(link).Run();
    }

    private async Task List()
    {
        var files = (await folder.List())
            .OrderBy(entry => entry.Name, StringComparer.Ordinal)
            .Select(entry => SyncFileName.Parse(entry.Name) is { } name ? new ListedFile(name, entry.Bytes) : null);
        Listed = [.. files.OfType<ListedFile>()];
    }

    /// <summary>
    /// An account that was kept off has been opened or imported here again, so its history is fetched.
    /// </summary>
    private async Task Readmit()
    {
        var back = await link.Database.Read(async history =>
        {
            var found = new List<string>();
            foreach (var tombstone in (await Tombstones.All(history)).Where(one => !one.IsEverywhere))
            {
                if (await history.Accounts.KeyHere(tombstone.Names[0], history.Present.Now) is not null)
                    found.Add(tombstone.Id);
            }

            return found;
        });
        if (back.Count == 0)
            return;
        await link.Save(link.State.ReadingAllAgain(), history => history.Transaction.DeleteAll(Tombstones.Table, back));
    }

    /// <summary>A server that is full can still be read.</summary>
    private async Task<FolderException?> Publish()
    {
        try
        {
            await new Publisher(link).Run();
            return null;
        }
        catch (FolderException failure) when (failure.Status != 0)
        {
            return failure;
        }
    }

    private async Task Receive()
    {
        await _receiver.Run(Listed);
        if (!_receiver.HasMissedOne)
            return;

        _hadMerged = _receiver.HasMerged;
        _receiver = new(link, delete);
        await List();
        await _receiver.Run(Listed);
    }
}
