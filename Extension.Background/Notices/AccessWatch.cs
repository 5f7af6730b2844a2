using Tracker.Background.Adapters;
using Tracker.Background.Settings;
using Tracker.Browser.Adapters;
using Tracker.Metrics.Messaging;
using Tracker.Metrics.Notices;
using Tracker.Metrics.Observations;

namespace Tracker.Background.Notices;

/// <summary>
/// Says which hosts Tracker needs and may not reach. Users can withhold even TikTok's, and a restored address comes
/// without its permission.
/// </summary>
public sealed class AccessWatch(
    IWeb web,
    IOpenTabs tabs,
    IKeyValueStore session,
    SettingsStore settings,
    NoticeBoard notices
)
{
    private readonly Turns _turns = new();

    public Task Check() =>
        _turns.Take(async () =>
        {
            var current = await settings.Get();
            if (await IsRegained(Notice.NoSiteAccess, TikTokAddress.Origin))
                await tabs.StartCollecting();
            await IsRegained(Notice.NoWebhookAccess, current.WebhookUrl);
            await IsRegained(Notice.NoReportAccess, current.ErrorReportUrl);
            await IsRegained(Notice.NoSyncAccess, current.SyncUrl);
        });

    // The notice follows only changes, so one that is dismissed stays away until the browser starts again.
    private async Task<bool> IsRegained(string kind, string url)
    {
        var barred = url == "" || await web.MayReach(url) ? "" : Endpoints.OriginOf(url) ?? "";
        if (barred == ((await session.Get(kind))?.AsText ?? ""))
            return false;
        await (barred == "" ? notices.Dismiss(kind) : notices.Post(kind));
        await session.Set(kind, barred);
        return barred == "";
    }
}
