using Tracker.Browser.Adapters;
using Tracker.Browser.Bindings;
using Tracker.Views.Dashboard.Charting;
using Tracker.Views.Drawing;

namespace Tracker.Views.Dashboard;

/// <summary>The composition root of dashboard.js and sidepanel.js.</summary>
public static class DashboardRoot
{
    public static void Start()
    {
        var services = CreateServices("dashboard");
        Globals.Window.AddEventListener("hashchange", _ => services.Screen.Reload());
        services.Screen.Show(new DashboardPage(services));
    }

    public static void StartSidePanel()
    {
        var services = CreateServices("sidePanel");
        ChromeTabs.OnActivated(services.Screen.ReloadSoon);
        ChromeTabs.OnUpdated(services.Screen.ReloadSoon);
        services.Screen.Show(new SidePanelPage(services));
    }

    private static Services CreateServices(string context)
    {
        var worker = new ChromeWorker();
        ErrorWatch.StartSending(context, worker);
        var screen = new Screen(new ChangeChannel(), restMs: 400);

        // Charts are painted with the colours of the moment.
        Globals.MatchMedia("(prefers-color-scheme: dark)").AddEventListener("change", _ => screen.Redraw());
        return new(worker, new BrowserTabs(), new BrowserClock(), screen, new Charts(screen));
    }
}
