using Tracker.Metrics.Calendar;
using Tracker.Metrics.Json;
using Tracker.Metrics.Messaging;
using Tracker.Metrics.Settings;
using Transpiler.Interop;

namespace Tracker.Metrics.Backup;

/// <summary>
/// The first line of a backup. Lines with an entry each follow, and a <see cref="BackupEnd"/> closes it.
/// </summary>
[ObjectLiteral]
public sealed record BackupHeader(string Format, int Version, Moment CreatedAt, UserSettings Settings)
{
    public const string FormatName = "tracker-backup";
    public const int CurrentVersion = 4;
}

/// <param name="End">How many entries came before it.</param>
[ObjectLiteral]
public sealed record BackupEnd(int End);

[ObjectLiteral]
public sealed record BackupSummary(Moment CreatedAt, int Accounts, int Posts, int Entries);

public static class BackupLines
{
    /// <summary>Hands over the text of a backup piece by piece, so that only one piece is in memory.</summary>
    public static async Task Write(IBackground worker, Moment now, Func<string, Task> write)
    {
        var settings = (await worker.Ask(new GetSettings())).Settings.WithSyncOf(UserSettings.Default);
        var header = new BackupHeader(BackupHeader.FormatName, BackupHeader.CurrentVersion, now, settings);
        await write(JsonValue.Write(header) + "\n");
        var entries = 0;
        for (var next = ""; next is not null; )
        {
            var piece = await worker.Ask(new ReadBackup(next));
            next = piece.Next;
            entries += piece.Entries;
            await write(piece.Lines);
        }

        await write(JsonValue.Write(new BackupEnd(entries)) + "\n");
    }
}
