using Tracker.Browser.Adapters;
using Tracker.Browser.Bindings;
using Tracker.Metrics.Json;
using Tracker.Metrics.Messages;

namespace Tracker.Views.Files;

/// <summary>The composition root of backup.js, the hidden page that writes the weekly backup for the service worker.</summary>
public static class BackupPage
{
    public static void Start() => ChromeRuntime.OnMessage((message, sender, reply) =>
    {
        if (message.Text("type") != MakeBackupFile.Name || sender.Tab is not null)
            return false;
        _ = Answer(reply);
        return true;
    });

    private static async Task Answer(Action<object> reply)
    {
        try
        {
            reply(new FileLink(Url.CreateObjectUrl(await BackupFile.Write(new ChromeWorker(), Globals.Now, _ => { })), BackupFile.Name(Globals.Now)));
        }
        catch (Exception failure)
        {
            reply(new Refusal(failure.Message));
        }
    }
}
