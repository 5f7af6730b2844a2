using Tracker.Browser.Adapters;
using Tracker.Browser.Bindings;
using Tracker.Views.Drawing;
using Tracker.Views.Popup;

namespace Tracker.Views;

/// <summary>The composition root of the extension's pages.</summary>
public static class Pages
{
    public static void StartPopup() => Start(100, screen => new PopupPage(new ChromeWorker(), new BrowserTabs(), screen));

    private static void Start(double restMs, Func<Screen, IPage> createPage)
    {
        var screen = new Screen(Globals.Document.GetElementById("app")!, new ChangeChannel(), restMs);
        screen.Show(createPage(screen));
    }
}
