using Tracker.Browser.Bindings;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Json;
using Tracker.Metrics.Messages;
using Tracker.Views.Dashboard.Diagnosing;
using Tracker.Views.Dashboard.Parts;
using Tracker.Views.Dashboard.Transfer;
using Tracker.Views.Drawing;
using static Tracker.Views.Dashboard.Parts.Cards;
using static Tracker.Views.Drawing.Html;

namespace Tracker.Views.Dashboard.Views;

/// <summary>What works and what does not, for the user and for a bug report.</summary>
public sealed class DiagnosticsView(Services services) : IView
{
    private const int TraceLinesShown = 30;

    private readonly SourcePlaces _places = new();
    private readonly StorageCard _storage = new(services);
    private readonly AddressField _address = new(services, "errorReportUrl", "Sentry DSN or endpoint for error reports", "https://key@sentry.example/1");

    public async Task<Func<View>> Load(ViewContext context)
    {
        var report = await BugReport.Gather(services, context.Settings, _places);
        return () => Stack(
            Div(
                "card post-title",
                Div(null, Tag("h2", null, $"Tracker {report.Worker.Version}"), Note("A bug report holds what this page shows, and the key names of replies that Tracker could not read. It holds none of your data.")),
                Preact.H("button", new() { Id = "saveBugReport", Type = "button", Class = "button primary", OnClick = services.Screen.Doing(() => Save(context.Settings)) }, "Save bug report")),
            Sources(report.Sources),
            OpenTabs(report.Tabs),
            Columns(ErrorsCard.Draw(report.Worker.Errors, services), _storage.Draw(report)),
            Columns(Timings(report), Stack(Debugging(context.Settings, report.Worker.Trace), Reporting(context.Settings, report.Worker.Reports))));
    }

    private static string When(double? at) => at is { } moment ? Formats.Ago(moment) : Formats.Unknown;

    private static string Size(double? bytes) => bytes is { } known ? Formats.Megabytes(known) : Formats.Unknown;

    private static View Sources(SourceHealth[] sources) => Card(
        "sources",
        "Sources",
        null,
        sources.Length == 0 ? Missing("Nothing has been read from TikTok yet.") : Table("Sources", ["Source", "Last success", "Last failure", "Failures", "Items skipped", "Replies skipped"], sources.Select(source => (View?[])
        [
            source.Source,
            When(source.LastSuccess),
            Span(source.LastFailure > (source.LastSuccess ?? 0) ? "problem" : null, When(source.LastFailure)),
            Formats.Number(source.Failures),
            Formats.Number(source.SkippedItems),
            Formats.Number(source.SkippedReplies),
        ])));

    private static View OpenTabs(TabReport[] tabs) => Card(
        "tabs",
        "Open TikTok tabs",
        tabs.Length == 0 ? null : "As each tab reports it. Memory is that of the whole page.",
        tabs.Length == 0 ? Missing("No TikTok tab is open.") : Table("Open TikTok tabs", ["Page", "State", "Replies read", "Dropped", "Waiting to be saved", "Memory"], tabs.Select(tab => (View?[])
        [
            tab.Page,
            tab.State is not { } state ? "No answer: it is asleep, or needs a reload"
                : state.Obstacle is { } kind ? NoticeTexts.Of(new(kind, null, null, 0)).Title
                : state.Matched.Length == 0 ? "No numbers yet" : $"Collecting from {Formats.Counted(state.Matched.Length, "source")}",
            Formats.Number(tab.State?.Replies),
            Formats.Number(tab.State?.Dropped),
            Formats.Number(tab.State?.Waiting),
            Size(tab.State?.HeapBytes),
        ])));

    private static View Timings(BugReport report) => Card(
        "timings",
        "Timings and memory",
        $"Since the service worker started, {Formats.Ago(report.Worker.StartedAt)}. This page uses {Size(report.HeapBytes)}.",
        Table("Timings", ["Request", "Times", "Mean ms", "Longest ms"], report.Worker.Timings.Take(10).Select(timing => (View?[])
            [timing.Request, Formats.Number(timing.Count), Formats.Tenths(timing.TotalMs / timing.Count), Formats.Number(timing.LongestMs)])));

    private View Debugging(Settings settings, string[] trace) => Card(
        "debugging",
        "Debugging",
        null,
        Controls.Check("debug", "Verbose log", "Traces each message and what each source gave, here and in the service worker's console.", settings.Debug, isOn => services.Save(new() { Debug = isOn })),
        settings.Debug && trace.Length > 0 ? Preact.H("pre", new() { Id = "trace" }, string.Join("\n", trace.Skip(trace.Length - TraceLinesShown))) : null);

    private View Reporting(Settings settings, QueueStatus queue) => Card(
        "reporting",
        "Send error reports",
        "Off while this is empty. Enter a Sentry DSN or any endpoint that takes JSON, and new entries of the log are sent there.",
        _address.Draw(settings.ErrorReportUrl, settings.WebhookUrl, url => new() { ErrorReportUrl = url }),
        Controls.Queue(queue));

    private async Task Save(Settings settings) =>
        Job.Download(new([JsonValue.Write(await BugReport.Gather(services, settings, _places))]), $"tracker-bug-report-{Days.ToIso(services.Today)}.json");
}
