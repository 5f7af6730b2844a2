using Tracker.Browser.Bindings;
using Tracker.Metrics.Messaging;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Settings;

namespace Tracker.Views.Frame;

public static class HostAccess
{
    /// <summary>
    /// Saves a change of an address. It asks for the new host, and gives up the old if nothing else uses it.
    /// </summary>
    public static async Task<UserSettings> Save(
        ViewServices services,
        string oldUrl,
        string newUrl,
        SettingsChange change
    )
    {
        if (newUrl != "")
            await services.Tabs.RequestAccess(newUrl);
        var settings = (await services.Background.Ask(new SetSettings(change))).Settings;
        string[] inUse = [settings.WebhookUrl, settings.ErrorReportUrl, settings.SyncUrl, TikTokAddress.Origin];
        if (Endpoints.OriginOf(oldUrl) is { } old && inUse.All(address => Endpoints.OriginOf(address) != old))
            await ChromePermissions.Remove(new([], [old]));
        return settings;
    }
}
