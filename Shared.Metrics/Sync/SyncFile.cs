using Tracker.Metrics.Backup;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Deletion;
using Tracker.Metrics.Json;
using Transpiler.Interop;
using static Tracker.Metrics.Json.Shapes;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Metrics.Sync;

/// <summary>A file in the shared folder that cannot be used now. The message says why.</summary>
public sealed class UnusableFileException(string reason, bool isLocked = false) : Exception(reason)
{
    /// <summary>The passphrase does not open it.</summary>
    public bool IsLocked => isLocked;

    public static UnusableFileException Damaged() => new(Relay("It is damaged, or has not been uploaded in full."));

    public static UnusableFileException Oversized() => new(Relay("It is larger than any file that Tracker writes."));
}

/// <param name="Version">Of this format.</param>
/// <param name="Entries">The version of backups whose lines it holds.</param>
/// <param name="Name">What its browser is called.</param>
/// <param name="Deleted">All the deletions that its browser knew of. What it says of any other is void.</param>
[ObjectLiteral]
public sealed record SyncHeader(string Format, int Version, int Entries, string Name, Moment At, Tombstone[] Deleted)
{
    public const string FormatName = "tracker-sync";
    public const int CurrentVersion = 1;

    public static readonly Func<JsonValue?, bool> Shape = With(
        ("format", OneOf([FormatName])),
        ("version", Whole(1, CurrentVersion)),
        ("entries", Whole(1, BackupHeader.CurrentVersion)),
        ("name", Text),
        ("at", Time),
        ("deleted", ListOf(Tombstone.Shape))
    );

    public static SyncHeader Of(string name, Moment at, Tombstone[] deleted) =>
        new(FormatName, CurrentVersion, BackupHeader.CurrentVersion, name, at, deleted);
}

/// <summary>A line of a backup, and what it belongs to.</summary>
/// <param name="About">As in <see cref="Tombstone.Names"/>. Empty if no deletion concerns it.</param>
public sealed record SyncEntry(string[] About, JsonValue Line)
{
    public string Text => TextOf(About, JsonValue.Write(Line));

    public static string TextOf(string[] about, string line) =>
        $"{{\"about\":{JsonValue.Write(about)},\"line\":{line}}}";
}

/// <summary>The text of a file in the shared folder: a header, entries, and their number.</summary>
public sealed record SyncFile(SyncHeader Header, List<SyncEntry> Entries)
{
    /// <summary>A file is closed when it has this many. A single long line may take it further.</summary>
    public const int UsualLetters = 2_000_000;

    public const int MostLetters = 64_000_000;
    public const int MostBytes = 16_000_000;

    private static readonly Func<JsonValue?, bool> EntryShape = With(("about", ListOf(Text)), ("line", With()));

    public static string TextOf(SyncHeader header, List<string> entries) =>
        string.Join("\n", [JsonValue.Write(header), .. entries, JsonValue.Write(new BackupEnd(entries.Count)), ""]);

    /// <summary>Anyone with the folder's password can have written it, so all of it is checked.</summary>
    public static SyncFile Parse(string text, Func<JsonValue?, bool> isSoundLine)
    {
        var lines = text.TrimEnd()
            .Split('\n')
            .Select(line => GuardedJson.ParseAnySize(line, hasExactDigits: false).Value)
            .ToList();
        var header = lines[0];
        var (version, backupVersion) = (header.Number("version"), header.Number("entries"));
        if (version > SyncHeader.CurrentVersion || backupVersion > BackupHeader.CurrentVersion)
            throw new UnusableFileException(Relay("It was written by a newer version of Tracker. Update this one."));

        var entries = lines.Skip(1).SkipLast(1).ToList();
        var isWhole = SyncHeader.Shape(header) && lines[^1].Number("end") == entries.Count;
        if (!isWhole || !entries.All(entry => EntryShape(entry) && isSoundLine(entry.At("line"))))
            throw UnusableFileException.Damaged();
        return new(
            header!.Trusted<SyncHeader>(),
            [.. entries.Select(entry => new SyncEntry(entry.At("about")!.Trusted<string[]>(), entry.At("line")!))]
        );
    }

    /// <summary>Without what its writer said of things before learning that they were deleted.</summary>
    public List<SyncEntry> Surviving(IEnumerable<Tombstone> tombstones)
    {
        var unknown = tombstones.Where(tombstone => Header.Deleted.All(known => known.Id != tombstone.Id)).ToList();
        return [.. Entries.Where(entry => !unknown.Any(tombstone => tombstone.Covers(entry.About)))];
    }
}
