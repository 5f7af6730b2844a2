using Tracker.Browser.Bindings;
using Tracker.Metrics.Json;
using Tracker.Metrics.Messaging;
using Tracker.Metrics.Settings;
using Tracker.Views.Adapters;
using Tracker.Views.Frame;
using Tracker.Views.Ui;
using static Tracker.Metrics.Texts.Words;
using static Tracker.Views.Ui.Cards;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Diagnostics;

/// <summary>What works and what does not, for the user and for a bug report.</summary>
public sealed class DiagnosticsView(ViewServices services) : IView
{
    private const int TraceLinesShown = 30;

    private readonly SourcePlaces _places = new();
    private readonly StorageCard _storage = new(services);
    private readonly AddressField _address = new(
        services,
        "errorReportUrl",
        Say("Sentry DSN or endpoint for error reports"),
        "https://key@sentry.example/1"
    );

    public ViewOutline Outline { get; } = new("diagnostics", Say("Diagnostics"), Icons.Pulse) { NeedsNoData = true };

    public async Task<Func<View>> Load(ViewContext context)
    {
        var report = await BugReport.Gather(services, context.Settings, _places);
        var seesTabs = await services.Tabs.MaySeeTikTok();
        var settings = context.Settings;
        return () =>
            Stack(
                Title(report.Worker.Version, settings),
                HealthTables.Sources(report.Sources),
                HealthTables.OpenTabs(report.Tabs, seesTabs),
                Columns(ErrorsCard.Draw(report.Worker.Errors, services), _storage.Draw(report)),
                Columns(
                    HealthTables.Timings(report),
                    Stack(Debugging(settings, report.Worker.Trace), Reporting(settings, report.Worker.Reports))
                )
            );
    }

    private View Title(string version, UserSettings settings)
    {
        var contents = Say(
            "A bug report holds what this page shows, "
                + "and the key names of replies that Tracker could not read. It holds none of your data."
        );
        var save = Button(
            "saveBugReport",
            "button primary",
            services.Screen.Doing(() => Save(settings)),
            Say("Save bug report")
        );
        return Div("card post-title", Div(null, Tag("h2", null, $"Tracker {version}"), Note(contents)), save);
    }

    private View Debugging(UserSettings settings, string[] trace) =>
        Card(
            "debugging",
            Say("Debugging"),
            null,
            Choices.Check(
                "debug",
                Say("Verbose log"),
                Say("Traces each message and what each source gave, here and in the service worker's console."),
                settings.Debug,
                isOn => services.Save(new() { Debug = isOn })
            ),
            settings.Debug && trace.Length > 0
                ? Preact.H("pre", new() { Id = "trace" }, string.Join("\n", trace.TakeLast(TraceLinesShown)))
                : null
        );

    private View Reporting(UserSettings settings, QueueStatus queue) =>
        Card(
            "reporting",
            Say("Send error reports"),
            Say(
                "Off while this is empty. Enter a Sentry DSN or any endpoint that takes JSON, "
                    + "and new entries of the log are sent there."
            ),
            _address.Draw(settings.ErrorReportUrl, url => new() { ErrorReportUrl = url }),
            QueueNote.Draw(queue)
        );

    private async Task Save(UserSettings settings) =>
        FileSaver.Save(
            new([JsonValue.Write(await BugReport.Gather(services, settings, _places))]),
            $"tracker-bug-report-{services.Today.ToIso()}.json"
        );
}
