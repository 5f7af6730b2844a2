using Tracker.Browser.Adapters;
using Tracker.Browser.Bindings;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Texts;
using Tracker.Views.Adapters;
using Tracker.Views.Alerts;
using Tracker.Views.Audience;
using Tracker.Views.Campaigns;
using Tracker.Views.Charts;
using Tracker.Views.Compare;
using Tracker.Views.Covers;
using Tracker.Views.Diagnostics;
using Tracker.Views.Earnings;
using Tracker.Views.Frame;
using Tracker.Views.Import;
using Tracker.Views.Overview;
using Tracker.Views.Patterns;
using Tracker.Views.Posts;
using Tracker.Views.Refresh;
using Tracker.Views.Reports;
using Tracker.Views.Settings;
using Tracker.Views.Sync;
using Tracker.Views.Topics;
using Tracker.Views.Ui;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Views.Dashboard;

/// <summary>The composition root of dashboard.js and sidepanel.js.</summary>
public static class DashboardRoot
{
    public static void Start()
    {
        var services = CreateServices("dashboard");
        Globals.Window.AddEventListener("hashchange", _ => services.Screen.Reload());
        services.Screen.Show(new DashboardPage(services, CreateViews(services)));
    }

    public static void StartSidePanel()
    {
        var services = CreateServices("sidePanel");
        ChromeTabs.OnActivated(services.Screen.ReloadSoon);
        ChromeTabs.OnUpdated(services.Screen.ReloadSoon);
        services.Screen.Show(new SidePanelPage(services, new PostView(services), new OverviewView(services)));
    }

    private static ViewGroup[] CreateViews(ViewServices services) =>
        [
            new(
                Say("How is it going?"),
                [
                    new OverviewView(services),
                    new PostsView(services),
                    new PostView(services),
                    new AudienceView(services),
                    new EarningsView(services),
                ]
            ),
            new(Say("What works?"), [new PatternsView(services), new TopicsView(services), new CompareView(services)]),
            new(
                Say("What is new?"),
                [new AlertsView(services), new WatchListView(services), new CampaignsView(services)]
            ),
            new(
                null,
                [
                    new ReportsView(services),
                    new ImportExportView(services),
                    new SyncView(services),
                    new SettingsView(services),
                    new DiagnosticsView(services),
                    new WelcomeView(services),
                ]
            ),
        ];

    private static ViewServices CreateServices(string context)
    {
        Words.Spoken = BrowserLanguage.Chosen();
        var worker = new RetellingWorker(new ChromeWorker());
        ErrorWatch.StartSending(context, worker);
        var screen = new Screen(new ChangeChannel(), rest: Duration.FromMilliseconds(400));

        // Charts are painted with the colours of the moment.
        Globals.MatchMedia("(prefers-color-scheme: dark)").AddEventListener("change", _ => screen.Redraw());
        return new(
            worker,
            new BrowserTabs(),
            new BrowserClock(),
            screen,
            new LineCharts(screen),
            new CoverShelf(worker, screen)
        );
    }
}
