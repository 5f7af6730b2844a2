using Tracker.Browser.Adapters;
using Tracker.Browser.Bindings;
using Tracker.Metrics.Messages;

namespace Tracker.Background.BackingUp;

/// <summary>A service worker cannot make a link to a blob, so a hidden page writes the backup and holds it until it is saved.</summary>
public sealed class DownloadsFolder(IBackground pages, IClock clock) : IBackupFolder
{
    private const double PollMs = 250;

    public async Task Save()
    {
        if (!await ChromePermissions.Contains(OptionalAccess.ForBackups))
            throw new InvalidOperationException("Tracker has no permission to save downloads. Turn weekly backups off and on again.");
        if ((await ChromeOffscreen.Open()).Length == 0)
            await ChromeOffscreen.CreateDocument(new("backup.html", ["BLOBS"], "Writes the weekly backup."));
        try
        {
            var file = await pages.Ask(new MakeBackupFile());
            var id = await ChromeDownloads.Start(file.Url, "Tracker backups/" + file.Name);
            while ((await ChromeDownloads.Find(id)).FirstOrDefault() is var download && download?.State != "complete")
            {
                if (download?.State != "in_progress")
                    throw new InvalidOperationException($"Chrome could not save the file ({download?.Error}).");
                await clock.Delay(PollMs);
            }
        }
        finally
        {
            await ChromeOffscreen.CloseDocument();
        }
    }
}
