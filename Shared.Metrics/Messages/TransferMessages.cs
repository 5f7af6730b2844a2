using Tracker.Metrics.Observing;
using Transpiler.Interop;

namespace Tracker.Metrics.Messages;

/// <summary>Merges what a file held. Neither the scope nor the pause applies, since the user asked for it.</summary>
[ObjectLiteral]
public sealed record ImportFindings(Findings Findings) : IRequest<Done>
{
    public const string Name = "IMPORT";

    public string Type { get; init; } = Name;
}

/// <param name="Subjects">Post ids or account keys, as the table has it.</param>
[ObjectLiteral]
public sealed record GetExportRows(string Table, string[] Subjects) : IRequest<ExportPage>
{
    public const string Name = "GET_EXPORT_ROWS";

    public string Type { get; init; } = Name;
}

[ObjectLiteral]
public sealed record ExportPage(string?[][] Rows);

/// <param name="From">Empty for the start, and then the last reply's <see cref="BackupPiece.Next"/>.</param>
[ObjectLiteral]
public sealed record ReadBackup(string From) : IRequest<BackupPiece>
{
    public const string Name = "READ_BACKUP";

    public string Type { get; init; } = Name;
}

[ObjectLiteral]
public sealed record BackupPiece(string Lines, int Entries, string? Next);

/// <param name="Lines">Lines of a backup. Its header brings the watch list and, with <paramref name="WithSettings"/>, all settings.</param>
[ObjectLiteral]
public sealed record RestoreBackup(string[] Lines, bool WithSettings) : IRequest<Done>
{
    public const string Name = "RESTORE_BACKUP";

    public string Type { get; init; } = Name;
}

[ObjectLiteral]
public sealed record GetBackupStatus : IRequest<BackupStatus>
{
    public const string Name = "GET_BACKUP_STATUS";

    public string Type { get; init; } = Name;
}

/// <summary>Says that a backup has just been saved.</summary>
[ObjectLiteral]
public sealed record NoteBackup : IRequest<BackupStatus>
{
    public const string Name = "NOTE_BACKUP";

    public string Type { get; init; } = Name;
}

/// <param name="Failure">Why the last automatic backup failed.</param>
[ObjectLiteral]
public sealed record BackupStatus(double? LastAt, string? Failure);

/// <summary>From the service worker to its hidden page.</summary>
[ObjectLiteral]
public sealed record MakeBackupFile : IRequest<FileLink>
{
    public const string Name = "MAKE_BACKUP_FILE";

    public string Type { get; init; } = Name;
}

[ObjectLiteral]
public sealed record FileLink(string Url, string Name);
