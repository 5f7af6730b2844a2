using Tracker.Background.Adapters;
using Tracker.Background.History;
using Tracker.Background.Messaging;
using Tracker.Background.Wiring;
using Tracker.Metrics.Backup;
using Tracker.Metrics.Json;
using Tracker.Metrics.Notices;

namespace Tracker.Background.Backup;

public static class BackupFeature
{
    public static void Start(Foundations worker, IBackupFolder folder)
    {
        var entries = new BackupEntries([.. worker.History.Kinds.Select(kind => kind.Backup).OfType<BackupForm>()]);
        var keeper = new BackupKeeper(
            worker.Database,
            worker.Local,
            worker.Settings,
            folder,
            worker.Notices,
            worker.Clock
        );

        worker.OnQuery(ReadBackup.Name, (history, request) =>
            entries.Read(history, request.OptionalText("from") ?? "")
        );
        worker.Router.On(CheckBackup.Name, Access.Query, request => Task.FromResult(Check(entries, request)));
        worker.Router.Do(RestoreBackup.Name, Access.Command, request => Restore(worker, entries, request));
        worker.Router.On(GetBackupStatus.Name, Access.Query, _ => keeper.Status());
        worker.Router.On(NoteBackup.Name, Access.Command, _ => keeper.NoteMade());
        worker.Chores.AfterChange(keeper.SaveIfDue);
        worker.Chores.Hourly(keeper.SaveIfDue);
    }

    private static List<JsonValue?> LinesOf(Request request) =>
        [.. request.Texts("lines").Select(line => GuardedJson.ParseAnySize(line, hasExactDigits: false).Value)];

    private static CheckedLines Check(BackupEntries entries, Request request) =>
        new([.. LinesOf(request).Select(line => entries.FormOf(line)?.Name)]);

    private static async Task Restore(Foundations worker, BackupEntries entries, Request request)
    {
        var lines = LinesOf(request);
        var between = lines.Where(line => line.At("format") is null && line.At("end") is null);
        await worker.History.Write(history => entries.Merge(history, between));
        if (lines.FirstOrDefault(line => line.At("format") is not null) is { } header)
            await worker.Settings.Restore(header.At("settings"), request.Flag("withSettings"));
        if (lines.Any(line => line.At("end") is not null))
        {
            await worker.Notices.Dismiss(Notice.DataLost);
            worker.Chores.NoteChange();
        }
    }
}
