using Tracker.Metrics.Alerts;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Notices;
using Tracker.Metrics.Settings;
using Tracker.Tests.Doubles;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Sync;

public sealed class SyncAlertTests : SyncFixture
{
    private TestWorker _first = null!;
    private TestWorker _second = null!;

    [SetUp]
    public void FireInTheFirst()
    {
        (_first, _second) = (Browser(), Browser());
        _first.Get(new SetSettings(new() { AlertRules = [new(RuleKinds.Views, AlertRule.AllAccounts, 100, true)] }));
        _second.Get(new SetSettings(new() { WebhookUrl = "https://hooks.test/" }));
        See(_first, Kiln, PostA, 50);
        See(_first, Kiln, PostA, 150);
        _second.Clock.Advance(Duration.FromHours(1));
        Exchange(_first, _second);
    }

    [Test]
    public void An_alert_that_came_by_sync_is_in_the_inbox_and_does_not_fire_again()
    {
        See(_second, Kiln, PostA, 90);
        See(_second, Kiln, PostA, 160);
        _second.Pass(Duration.FromHours(2));

        Assert.That(_second.Get(new GetAlerts()).Alerts.Select(alert => alert.PostId), Is.EqualTo(new[] { PostA }));
        Assert.That((_first.Notifications.Shown.Count, _second.Notifications.Shown.Count), Is.EqualTo((1, 0)));
        Assert.That(_second.Web.Requests, Is.Empty);
    }

    [Test]
    public void An_alert_that_is_read_anywhere_is_read_everywhere()
    {
        Assert.That(_second.Get(new GetStatus()).UnreadAlerts, Is.EqualTo(1));
        _second.Get(new ReadAlerts(null));
        Exchange(_second, _first);

        Assert.That(_first.Get(new GetStatus()).UnreadAlerts, Is.Zero);
    }
}
