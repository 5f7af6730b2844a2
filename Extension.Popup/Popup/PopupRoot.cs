using Tracker.Browser.Adapters;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Texts;
using Tracker.Views.Adapters;
using Tracker.Views.Ui;

namespace Tracker.Views.Popup;

/// <summary>The composition root of popup.js.</summary>
public static class PopupRoot
{
    public static void Start()
    {
        Words.Spoken = BrowserLanguage.Chosen();
        var worker = new RetellingWorker(new ChromeWorker());
        ErrorWatch.StartSending("popup", worker);
        var screen = new Screen(new ChangeChannel(), rest: Duration.FromMilliseconds(100));
        screen.Show(new PopupPage(worker, new BrowserTabs(), screen));
    }
}
