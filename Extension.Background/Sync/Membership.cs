using Tracker.Background.Adapters;
using Tracker.Background.History;
using Tracker.Background.Messaging;
using Tracker.Background.Settings;
using Tracker.Background.Storage;
using Tracker.Metrics.Deletion;
using Tracker.Metrics.Sync;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Background.Sync;

public sealed record ListedFile(SyncFileName Name, double Bytes);

/// <summary>Finds this browser's place in the folder, from what the folder holds and not from its address.</summary>
public sealed class Membership(Link link, List<ListedFile> listed, Secrets secrets)
{
    private const int BrowserDigits = 12;
    private const int SaltDigits = 32;
    private const int TriesForEachBrowser = 3;

    public async Task Settle()
    {
        var (stored, wasNoting) = await link.Database.Read(async history =>
            (await history.Transaction.Get(SyncKind.State), await history.Transaction.Changes.AreOn())
        );
        link.Salt = secrets.Passphrase == "" ? null : listed.Min(file => file.Name.Salt) ?? link.RandomHex(SaltDigits);

        var underOwnName = listed.Select(file => file.Name).Where(name => name.Browser == stored?.Browser).ToList();
        if (stored is null || underOwnName.Count == 0)
        {
            await Join();
            return;
        }

        var state = underOwnName.All(name => stored.HasWritten(name.Text)) ? Verified(stored) : Parted(stored);
        if (state.PassphraseChanges != secrets.PassphraseChanges)
            state = UnderNewPassphrase(state);
        link.State = wasNoting ? state : state with { SnapshotFrom = "" };
        if (link.State != stored)
            await Save(link.State, tombstones: null);
    }

    /// <summary>A file of its own that is gone or cut leaves a gap, which writing everything again fills.</summary>
    private SyncState Verified(SyncState state)
    {
        bool IsWhole(OwnFile own) => listed.Any(file => file.Name.Text == own.Name && file.Bytes == own.Bytes);

        var lost = state.Own.Where(own => !IsWhole(own)).Select(own => own.Name).ToList();
        return lost.Count == 0
            ? state
            : state with
            {
                Own = [.. state.Own.Where(IsWhole)],
                Doomed = [.. state.Doomed, .. lost],
                SnapshotFrom = "",
            };
    }

    /// <summary>A copy of this profile writes under the same name. It keeps that name, and the files so far.</summary>
    private SyncState Parted(SyncState state) =>
        new(link.RandomHex(BrowserDigits))
        {
            Read = [.. state.Read, .. state.Own.Select(file => file.Name)],
            SnapshotFrom = state.SnapshotFrom,
            PassphraseChanges = state.PassphraseChanges,
            Peers = state.Peers,
        };

    private SyncState UnderNewPassphrase(SyncState state) =>
        state with
        {
            Own = [],
            Superseded = [.. state.Superseded, .. state.Own.Select(file => file.Name)],
            SnapshotFrom = "",
            PassphraseChanges = secrets.PassphraseChanges,
        };

    // Deletions from before it joined are not about what this browser has collected by itself, so it only notes them.
    private async Task Join()
    {
        var headers = new List<SyncHeader>();
        UnusableFileException? locked = null;
        var readable = listed.Where(file => file.Bytes <= SyncFile.MostBytes);
        foreach (var ofBrowser in readable.GroupBy(file => file.Name.Browser))
        {
            foreach (var file in ofBrowser.Reverse().Take(TriesForEachBrowser))
            {
                try
                {
                    headers.Add((await link.Read(file.Name)).Header);
                    break;
                }
                catch (UnusableFileException unusable)
                {
                    locked = unusable.IsLocked ? unusable : locked;
                }
                catch (FolderException gone) when (gone.Status == FolderException.NotFound)
                {
                    // Its browser has just replaced it.
                }
            }
        }

        // Writing now would split the folder in two, or put plain files among encrypted ones.
        if (locked is not null && headers.Count == 0)
        {
            throw new RefusedException(
                Relay("The passphrase does not fit the folder. Of its newest file: {reason}", locked.Message)
            );
        }

        var deleted = headers
            .SelectMany(header => header.Deleted)
            .Where(tombstone => tombstone.IsEverywhere)
            .DistinctBy(tombstone => tombstone.Id)
            .ToList();
        link.State = new(link.RandomHex(BrowserDigits))
        {
            SnapshotFrom = "",
            Purged = deleted.Count,
            PassphraseChanges = secrets.PassphraseChanges,
        };
        await Save(link.State, deleted);
    }

    /// <param name="tombstones">Set to replace the shared ones, which may be another folder's.</param>
    private Task Save(SyncState state, List<Tombstone>? tombstones) =>
        link.Database.Write(async history =>
        {
            var rows = history.Transaction;
            rows.Changes.KeepQuiet();
            rows.Put(ChangeNotes.Switch, new(history.Present.Now));
            rows.Put(SyncKind.State, state);
            if (tombstones is null)
                return;

            var former = (await Tombstones.All(history)).Where(tombstone => tombstone.IsEverywhere);
            rows.DeleteAll(Tombstones.Table, former.Select(tombstone => tombstone.Id));
            rows.DeleteStartingWith(SharedSettings.Table, "");
            rows.DeleteStartingWith(ChangeNotes.Unsent, "");
            foreach (var tombstone in tombstones)
                Tombstones.Put(history, tombstone);
        });
}
