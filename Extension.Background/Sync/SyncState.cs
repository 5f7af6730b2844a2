using Tracker.Metrics.Calendar;
using Tracker.Metrics.Json;
using Transpiler.Interop;
using static Tracker.Metrics.Json.Shapes;

namespace Tracker.Background.Sync;

/// <summary>A file that this browser has written in full.</summary>
/// <param name="Letters">Its length unpacked.</param>
[ObjectLiteral]
public sealed record OwnFile(string Name, double Bytes, int Letters);

/// <summary>Another browser, as its newest file describes it.</summary>
[ObjectLiteral]
public sealed record Peer(string Id, string Name, Moment At);

/// <summary>Where this browser stands with the folder.</summary>
/// <param name="Browser">The name under which it writes.</param>
[ObjectLiteral]
public sealed record SyncState(string Browser)
{
    public static readonly Func<JsonValue?, bool> Shape = With(
        ("browser", Text),
        ("written", Whole(0, 1e8)),
        ("wroteAt", Time),
        ("wroteAs", Text),
        ("own", ListOf(With(("name", Text), ("bytes", Number), ("letters", Whole(0, 1e9))))),
        ("doomed", ListOf(Text)),
        ("superseded", ListOf(Text)),
        ("read", ListOf(Text)),
        ("rereadsOwn", Flag),
        ("snapshotFrom", Optional(Text)),
        ("announced", Whole(0, 1e9)),
        ("purged", Whole(0, 1e9)),
        ("passphraseChanges", Whole(0, 1e9)),
        ("peers", ListOf(With(("id", Text), ("name", Text), ("at", Time))))
    );

    /// <summary>The number of its last file.</summary>
    public int Written { get; init; }

    public Moment WroteAt { get; init; }

    /// <summary>What it called itself in that file.</summary>
    public string WroteAs { get; init; } = "";

    /// <summary>Oldest first.</summary>
    public OwnFile[] Own { get; init; } = [];

    /// <summary>Its own files that are to be deleted: replaced ones, and any whose upload was not confirmed.</summary>
    public string[] Doomed { get; init; } = [];

    /// <summary>Its own files under an earlier passphrase, which stay until the snapshot is complete.</summary>
    public string[] Superseded { get; init; } = [];

    /// <summary>The other files that it has merged.</summary>
    public string[] Read { get; init; } = [];

    public bool RereadsOwn { get; init; }

    /// <summary>Where to go on with writing all that is stored. Null when that is not due.</summary>
    public string? SnapshotFrom { get; init; }

    /// <summary>How many deletions its last file named.</summary>
    public int Announced { get; init; }

    /// <summary>How many deletions its own files have been cleared of.</summary>
    public int Purged { get; init; }

    public int PassphraseChanges { get; init; }

    public Peer[] Peers { get; init; } = [];

    /// <summary>Its own files too, since what was deleted from this browser is still in them.</summary>
    public SyncState ReadingAllAgain() => this with { Read = [], RereadsOwn = true };

    public bool HasWritten(string name) =>
        Own.Any(file => file.Name == name) || Doomed.Contains(name) || Superseded.Contains(name);
}
