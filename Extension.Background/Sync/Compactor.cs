using Tracker.Metrics.Deletion;
using Tracker.Metrics.Sync;

namespace Tracker.Background.Sync;

/// <summary>
/// Replaces this browser's own files: many small ones by one, and those that hold something deleted by one without it.
/// A file is deleted only after its replacement is in the folder in full.
/// </summary>
public sealed class Compactor(Link link)
{
    private const int FewestJoined = 8;

    // The others may not have read these yet, and would have to read the whole of a joined file.
    private const int NewestSpared = 4;

    public async Task Run()
    {
        var deleted = await link.SharedTombstones();
        if (link.State.Purged != deleted.Length)
        {
            foreach (var file in link.State.Own)
                await Replace([file], deleted);
            await link.Save(link.State with { Purged = deleted.Length });
        }

        var letters = 0;
        var small = link
            .State.Own.SkipLast(NewestSpared)
            .Reverse()
            .TakeWhile(file => (letters += file.Letters) <= SyncFile.UsualLetters)
            .Reverse()
            .ToList();
        if (small.Count >= FewestJoined)
            await Replace(small, deleted);
    }

    private async Task Replace(List<OwnFile> files, Tombstone[] deleted)
    {
        var names = files.Select(file => SyncFileName.Parse(file.Name)).OfType<SyncFileName>().ToList();
        var lines = new List<string>();
        var before = 0;
        foreach (var name in names)
        {
            if (await ReadOwn(name) is not { } file)
                return;
            before += file.Entries.Count;
            lines.AddRange(file.Surviving(deleted).Select(entry => entry.Text));
        }

        if (files.Count == 1 && lines.Count == before)
            return;
        var state = await link.Upload(SyncFileName.Replacing(names), deleted, [.. lines.Distinct()]);
        await link.Save(Without(state, [.. files.Select(file => file.Name)]));
        await link.DeleteDoomed();
    }

    /// <summary>Null for one that has been damaged. The next exchange then writes everything again.</summary>
    private async Task<SyncFile?> ReadOwn(SyncFileName name)
    {
        try
        {
            return await link.Read(name);
        }
        catch (UnusableFileException)
        {
            await link.Save(Without(link.State, [name.Text]) with { SnapshotFrom = "" });
            return null;
        }
    }

    private static SyncState Without(SyncState state, string[] names) =>
        state with
        {
            Own = [.. state.Own.Where(file => !names.Contains(file.Name))],
            Doomed = [.. state.Doomed, .. names],
        };
}
