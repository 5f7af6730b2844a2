using Tracker.Browser.Adapters;
using Tracker.Browser.Bindings;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Messages;
using Tracker.Views.Dashboard.Charting;
using Tracker.Views.Drawing;

namespace Tracker.Views.Dashboard;

public sealed record Services(IBackground Background, ITabs Tabs, IClock Clock, Screen Screen, Charts Charts)
{
    public int Today => Days.Containing(Clock.Now);

    public void Save(SettingsChange change) => _ = Screen.Save(() => Background.Ask(new SetSettings(change)));
}

/// <summary>What every view is told.</summary>
/// <param name="Account">Null for all accounts, or when none is tracked.</param>
public sealed record ViewContext(Route Route, Settings Settings, Account[] Accounts, Account? Account);

public interface IView
{
    /// <summary>Fetches all that the view needs, and returns how to draw it.</summary>
    Task<Func<View>> Load(ViewContext context);
}
