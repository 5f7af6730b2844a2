using Tracker.Metrics.Calendar;
using Tracker.Metrics.Messaging;
using Transpiler.Interop;

namespace Tracker.Metrics.Backup;

/// <param name="From">Empty for the start, and then the last reply's <see cref="BackupPiece.Next"/>.</param>
[ObjectLiteral]
public sealed record ReadBackup(string From) : IRequest<BackupPiece>
{
    public static RequestName<ReadBackup, BackupPiece> Name => new("READ_BACKUP");

    public string Type { get; init; } = Name.Text;
}

[ObjectLiteral]
public sealed record BackupPiece(string Lines, int Entries, string? Next);

/// <param name="Lines">
/// Lines of a backup. Its header brings the watch list and, with <paramref name="WithSettings"/>, all settings.
/// </param>
[ObjectLiteral]
public sealed record RestoreBackup(string[] Lines, bool WithSettings) : IRequest<Done>
{
    public static RequestName<RestoreBackup, Done> Name => new("RESTORE_BACKUP");

    public string Type { get; init; } = Name.Text;
}

[ObjectLiteral]
public sealed record GetBackupStatus : IRequest<BackupStatus>
{
    public static RequestName<GetBackupStatus, BackupStatus> Name => new("GET_BACKUP_STATUS");

    public string Type { get; init; } = Name.Text;
}

/// <summary>Says that a backup has just been saved.</summary>
[ObjectLiteral]
public sealed record NoteBackup : IRequest<BackupStatus>
{
    public static RequestName<NoteBackup, BackupStatus> Name => new("NOTE_BACKUP");

    public string Type { get; init; } = Name.Text;
}

/// <param name="Failure">Why the last automatic backup failed.</param>
[ObjectLiteral]
public sealed record BackupStatus(Moment? LastAt, string? Failure);

/// <summary>From the service worker to its hidden page.</summary>
[ObjectLiteral]
public sealed record MakeBackupFile : IRequest<FileLink>
{
    public const string Name = "MAKE_BACKUP_FILE";

    public string Type { get; init; } = Name;
}

[ObjectLiteral]
public sealed record FileLink(string Url, string Name);

/// <summary>Asks whether lines could be restored. Nothing is stored.</summary>
[ObjectLiteral]
public sealed record CheckBackup(string[] Lines) : IRequest<CheckedLines>
{
    public static RequestName<CheckBackup, CheckedLines> Name => new("CHECK_BACKUP");

    public string Type { get; init; } = Name.Text;
}

/// <param name="Kinds">For each line, the kind of entry that it is, or null if it is none.</param>
[ObjectLiteral]
public sealed record CheckedLines(string?[] Kinds);
