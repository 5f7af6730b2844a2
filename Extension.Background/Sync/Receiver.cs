using Tracker.Background.Adapters;
using Tracker.Background.History;
using Tracker.Background.Messaging;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Deletion;
using Tracker.Metrics.Sync;
using Tracker.Metrics.Texts;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Background.Sync;

/// <summary>Merges the files that this browser has not read yet.</summary>
/// <param name="delete">Carries out a deletion that another browser has asked for, and keeps its tombstone.</param>
public sealed class Receiver(Link link, Func<Tombstone, Task> delete)
{
    private const int LinesAtOnce = 500;
    private const int LongestName = 60;

    // By then it is the server that fails, and not a file.
    private const int MostFailures = 3;

    private readonly List<FolderException> _failures = [];

    // A clock that is set to the wrong time zone. One further ahead is simply wrong.
    private static Duration WidestClockGap => Duration.FromHours(26);

    public List<SkippedFile> Skipped { get; } = [];

    /// <summary>A file has been replaced since the folder was listed.</summary>
    public bool HasMissedOne { get; private set; }

    public bool HasMerged { get; private set; }

    public async Task Run(List<ListedFile> listed)
    {
        var known = link.State.Read.ToHashSet();
        var read = link.State.Read.Select(SyncFileName.Parse).OfType<SyncFileName>().ToList();
        bool IsOwn(ListedFile file) => file.Name.Browser == link.State.Browser;
        bool IsDue(ListedFile file) =>
            IsOwn(file)
                ? link.State.RereadsOwn && link.State.Own.Any(own => own.Name == file.Name.Text)
                : !known.Contains(file.Name.Text);
        foreach (var file in listed.Where(IsDue))
        {
            if (file.Name.RepeatsSomeOf(read))
                await link.Save(link.State with { Read = [.. link.State.Read, file.Name.Text] });
            else
                await Take(file);
            if (_failures.Count == MostFailures)
                break;
        }

        if (_failures is [var failure, ..])
            throw failure;

        var names = listed.Where(file => !IsOwn(file)).Select(file => file.Name.Text).ToHashSet();
        string[] present = [.. link.State.Read.Where(name => names.Contains(name))];
        if (!HasMissedOne && (present.Length < link.State.Read.Length || link.State.RereadsOwn))
            await link.Save(link.State with { Read = present, RereadsOwn = false });
    }

    // One file must not keep all those after it from being read.
    private async Task Take(ListedFile listed)
    {
        try
        {
            if (listed.Bytes > SyncFile.MostBytes)
                throw UnusableFileException.Oversized();
            await Merge(listed.Name, await link.Read(listed.Name));
        }
        catch (UnusableFileException unusable)
        {
            Skipped.Add(new(listed.Name.Text, unusable.Message));
        }
        catch (FolderException gone) when (gone.Status == FolderException.NotFound)
        {
            HasMissedOne = true;
        }
        catch (FolderException failure)
        {
            _failures.Add(failure);
        }
        catch (Exception failure) when (failure is not RefusedException)
        {
            Skipped.Add(new(listed.Name.Text, Relay("It could not be merged: {reason}", failure.Message)));
        }
    }

    private async Task Merge(SyncFileName name, SyncFile file)
    {
        var known = (await link.SharedTombstones()).Select(tombstone => tombstone.Id).ToHashSet();
        foreach (var tombstone in file.Header.Deleted.Where(one => one.IsEverywhere && known.Add(one.Id)))
        {
            HasMerged = true;
            await delete(tombstone);
        }

        foreach (var some in file.Entries.Chunk(LinesAtOnce))
        {
            HasMerged = true;
            await link.WriteQuietly(async history =>
            {
                var surviving = (file with { Entries = [.. some] }).Surviving(await Tombstones.All(history));
                await link.Entries.Merge(history, surviving.Select(entry => entry.Line));
            });
        }

        var peer = new Peer(name.Browser, LongTexts.Shorten(file.Header.Name, LongestName), file.Header.At);
        var peers = link.State.Peers.Append(peer).OrderByDescending(one => one.At).DistinctBy(one => one.Id);
        var read = IsEarly(file.Header) ? link.State.Read : [.. link.State.Read, name.Text];
        await link.Save(link.State with { Read = read, Peers = [.. peers] });
    }

    // Its readings have been merged as undated. Merged again when their time has come, they enter history.
    private bool IsEarly(SyncHeader header) =>
        new Present(link.Clock.Now).IsAhead(header.At) && header.At - link.Clock.Now < WidestClockGap;
}
