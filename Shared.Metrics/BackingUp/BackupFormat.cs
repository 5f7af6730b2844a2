using Tracker.Metrics.Json;
using Tracker.Metrics.Messages;
using Transpiler.Interop;

namespace Tracker.Metrics.BackingUp;

/// <summary>The first line of a backup. <see cref="BackupEntry"/> lines follow, and a <see cref="BackupEnd"/> closes it.</summary>
[ObjectLiteral]
public sealed record BackupHeader(string Format, int Version, double CreatedAt, Settings Settings)
{
    public const string FormatName = "tracker-backup";
    public const int CurrentVersion = 2;
}

/// <param name="End">How many entries came before it.</param>
[ObjectLiteral]
public sealed record BackupEnd(int End);

[ObjectLiteral]
public sealed record BackupSummary(double CreatedAt, int Accounts, int Posts, int Entries);

public static class BackupLines
{
    /// <summary>Hands over the text of a backup piece by piece, so that only one piece is in memory.</summary>
    public static async Task Write(IBackground worker, double now, Func<string, Task> write)
    {
        var settings = (await worker.Ask(new GetSettings())).Settings;
        await write(JsonValue.Write(new BackupHeader(BackupHeader.FormatName, BackupHeader.CurrentVersion, now, settings)) + "\n");
        var entries = 0;
        for (var next = ""; next is not null;)
        {
            var piece = await worker.Ask(new ReadBackup(next));
            (next, entries) = (piece.Next, entries + piece.Entries);
            await write(piece.Lines);
        }

        await write(JsonValue.Write(new BackupEnd(entries)) + "\n");
    }
}
