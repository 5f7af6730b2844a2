using Tracker.Harness.StandIn;
using Tracker.Metrics.Accounts;
using Tracker.Metrics.Alerts;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Settings;
using Tracker.Tests.Collecting;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Watching;

/// <summary>Kiln is the user's account, and Loom is watched.</summary>
public abstract class AlertFixture : WorkerFixture
{
    protected Moment Now => Worker.Clock.Now;

    protected string[] Titles => [.. Worker.Get(new GetAlerts()).Alerts.Select(alert => alert.Title).Reverse()];

    [SetUp]
    public void SignInAndWatch()
    {
        Tab().SignIn(Kiln);
        Worker.Get(new WatchAccount(Loom.Handle, true));
    }

    protected void Only(string kind, double threshold, string accounts = AlertRule.AllAccounts) =>
        Set(new() { AlertRules = [new(kind, accounts, threshold, true)] });

    protected void Set(SettingsChange change) => Worker.Get(new SetSettings(change));

    protected MadeUpPost Aged(string id, double hours, long views = 0) =>
        new(id, views) { PostedAt = (long)(UnixTime.Of(Now).Seconds - hours * 3600) };

    /// <summary>As a public page gives them: rounded.</summary>
    protected void See(MadeUpAccount account, params MadeUpPost[] posts) =>
        Tab("/@" + account.Handle).ProfileList(account, posts);

    protected void SeeViews(params long[] counts)
    {
        foreach (var views in counts)
            See(Kiln, new MadeUpPost(PostA, views));
    }
}
