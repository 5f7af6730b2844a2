using Tracker.Background.BackingUp;
using Tracker.Background.Collecting;
using Tracker.Background.Configuring;
using Tracker.Background.Querying;
using Tracker.Background.Storing;
using Tracker.Metrics.BackingUp;
using Tracker.Metrics.Exporting;
using Tracker.Metrics.Json;
using Tracker.Metrics.Messages;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observing;

namespace Tracker.Background.Messaging;

/// <summary>The requests behind import, export, backup and restore.</summary>
public sealed class TransferRoutes(Database database, SettingsStore settings, BackupKeeper backups, Action dataReplaced)
{
    public void AddTo(Router router)
    {
        router.On(ImportFindings.Name, Access.Command, Import);
        router.On(GetExportRows.Name, Access.Query, request => database.Read(transaction => new ExportQuery(new(transaction)).Rows(
            ExportTables.Named(request.OneOf("table", [.. ExportTables.All.Select(table => table.Name)])), request.Texts("subjects"))));
        router.On(ReadBackup.Name, Access.Query, request => database.Read(transaction => new BackupSource(new(transaction)).Read(request.OptionalText("from") ?? "")));
        router.On(RestoreBackup.Name, Access.Command, Restore);
        router.On(GetBackupStatus.Name, Access.Query, _ => backups.Status());
        router.On(NoteBackup.Name, Access.Command, _ => backups.NoteMade());
    }

    private async Task<Done> Import(Request request)
    {
        var findings = request.Checked<Findings>("findings", FindingsShape.Check);
        await database.Write(transaction => new FileIntake(new(transaction)).Take(findings));
        return new();
    }

    private async Task<Done> Restore(Request request)
    {
        var lines = request.Texts("lines").Select(line => GuardedJson.ParseAnySize(line, hasExactDigits: false).Value).ToList();
        var entries = lines.Where(line => (line.At("format") ?? line.At("end")) is null)
            .Select(line => BackupEntries.IsValid(line) ? line!.Trusted<BackupEntry>() : throw new RefusedException("A line is not an entry of a backup.")).ToList();
        await database.Write(transaction => new Restorer(new(transaction)).Take(entries));
        if (lines.FirstOrDefault(line => line.At("format") is not null) is { } header)
            await settings.Restore(header.At("settings"), request.Flag("withSettings"));
        if (lines.Any(line => line.At("end") is not null))
            dataReplaced();
        return new();
    }
}
