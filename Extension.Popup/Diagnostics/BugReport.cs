using Tracker.Browser.Bindings;
using Tracker.Metrics.Diagnostics;
using Tracker.Metrics.Notices;
using Tracker.Metrics.Settings;
using Tracker.Views.Adapters;
using Tracker.Views.Frame;
using Transpiler.Interop;

namespace Tracker.Views.Diagnostics;

/// <summary>
/// All that the Diagnostics view shows, but the stored rows. It holds no caption, handle, token or address.
/// </summary>
[ObjectLiteral]
public sealed record BugReport(
    string CreatedAt,
    string Browser,
    ReportedSettings Settings,
    Notice[] Notices,
    SourceHealth[] Sources,
    TabReport[] Tabs,
    double StoredBytes,
    double? HeapBytes,
    DiagnosticReport Worker
)
{
    public static async Task<BugReport> Gather(ViewServices services, UserSettings settings, SourcePlaces places)
    {
        var status = await services.Background.Ask(new GetStatus());
        var worker = await services.Background.Ask(new GetDiagnostics());
        return new(
            services.Clock.Now.ToIso(),
            Globals.UserAgent,
            new(
                settings.Scope,
                settings.Paused,
                settings.Badges,
                settings.Refresh,
                settings.WatchList.Length,
                settings.WebhookUrl != ""
            ),
            status.Notices,
            status.Sources,
            await services.Tabs.Describe(),
            (await Globals.EstimateStorage()).Usage,
            Globals.HeapBytes,
            worker with
            {
                Errors = await places.Resolve(worker.Errors),
            }
        );
    }
}

[ObjectLiteral]
public sealed record ReportedSettings(
    string Scope,
    bool Paused,
    bool Badges,
    bool Refresh,
    int WatchedAccounts,
    bool HasWebhook
);
