using Tracker.Browser.Adapters;
using Tracker.Browser.Bindings;
using Tracker.Metrics.Backup;
using Tracker.Metrics.Json;
using Tracker.Metrics.Messaging;

namespace Tracker.Views.Backup;

/// <summary>
/// The composition root of backup.js, the hidden page that writes the weekly backup for the service worker.
/// </summary>
public static class BackupPage
{
    public static void Start()
    {
        var worker = new ChromeWorker();
        var report = ErrorWatch.StartSending("backup", worker);
        MessageWire.Listen(
            (message, _, sender) =>
                message.Text("type") == MakeBackupFile.Name && sender.Tab is null ? Answer(worker, report) : null
        );
    }

    private static async Task<object> Answer(IBackground worker, Action<Exception> report)
    {
        try
        {
            return new FileLink(
                Url.CreateObjectUrl(await BackupFile.Write(worker, Globals.Now, _ => { })),
                BackupFile.Name(Globals.Now)
            );
        }
        catch (Exception failure)
        {
            // The worker logs its own failures.
            if (failure is not InvalidOperationException)
                report(failure);
            return new Refusal(failure.Message);
        }
    }
}
