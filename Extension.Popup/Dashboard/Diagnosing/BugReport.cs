using Tracker.Browser.Bindings;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Messages;
using Transpiler.Interop;

namespace Tracker.Views.Dashboard.Diagnosing;

/// <summary>All that the Diagnostics view shows, but the stored rows. It holds no caption, handle, token or address.</summary>
[ObjectLiteral]
public sealed record BugReport(
    string CreatedAt, string Browser, ReportedSettings Settings, Notice[] Notices, SourceHealth[] Sources, TabReport[] Tabs, double StoredBytes, double? HeapBytes, Diagnostics Worker)
{
    public static async Task<BugReport> Gather(Services services, Settings settings, SourcePlaces places)
    {
        var (status, worker) = (await services.Background.Ask(new GetStatus()), await services.Background.Ask(new GetDiagnostics()));
        return new(
            Days.ToIsoMoment(services.Clock.Now),
            Globals.UserAgent,
            new(settings.Scope, settings.Paused, settings.Badges, settings.Refresh, settings.WatchList.Length, settings.WebhookUrl != ""),
            status.Notices,
            status.Sources,
            await services.Tabs.Describe(),
            (await Globals.EstimateStorage()).Usage,
            Globals.HeapBytes,
            worker with { Errors = await places.Resolve(worker.Errors) });
    }
}

[ObjectLiteral]
public sealed record ReportedSettings(string Scope, bool Paused, bool Badges, bool Refresh, int WatchedAccounts, bool HasWebhook);
