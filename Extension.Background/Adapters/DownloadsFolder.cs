using Tracker.Browser.Adapters;
using Tracker.Browser.Bindings;
using Tracker.Metrics.Backup;
using Tracker.Metrics.Messaging;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Background.Adapters;

/// <summary>
/// A service worker cannot make a link to a blob, so a hidden page writes the backup and holds it until it is saved.
/// </summary>
public sealed class DownloadsFolder(IHiddenPage writer, IBackground pages, IClock clock) : IBackupFolder
{
    public async Task<bool> Save()
    {
        if (!await ChromePermissions.Contains(OptionalAccess.ForBackups))
        {
            throw new InvalidOperationException(
                Relay("Tracker has no permission to save downloads. Turn weekly backups off and on again.")
            );
        }

        await writer.Open();
        try
        {
            var file = await pages.Ask(new MakeBackupFile());
            var id = await ChromeDownloads.Start(file.Url, "Tracker backups/" + file.Name);
            return await Downloads.IsWritten(id, clock);
        }
        finally
        {
            await writer.Close();
        }
    }
}
