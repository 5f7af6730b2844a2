using Tracker.Harness.StandIn;
using Tracker.Metrics.Alerts;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Deletion;
using Tracker.Metrics.Json;
using Tracker.Metrics.Messaging;
using Tracker.Metrics.Numbers;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Watching;

public sealed class DeliveryTests : AlertFixture
{
    private const string Hook = "https://hooks.invalid/a";

    private static readonly Alert Hostile = new(
        "1",
        "views",
        Moment.Epoch,
        null,
        "1",
        "<!here> passed",
        "@everyone <!channel> <@1> *b* [x](https://e.invalid) & " + new string('&', 5000),
        "https://www.tiktok.com/@a|b>/video/1"
    );

    [Test]
    public void A_notification_opens_the_post_and_the_toolbar_button_counts_the_unread()
    {
        SeeViews(9000, 11_000);
        Assert.That(Worker.Button.Text, Is.EqualTo("1"));
        Worker.Notifications.Click(Worker.Notifications.Shown.Keys.Single());
        Assert.That(
            (Worker.Tabs.Urls.Values.Single(), Worker.Button.Text, Worker.Notifications.Shown.Count),
            Is.EqualTo(($"https://www.tiktok.com/@kiln.room/video/{PostA}", "", 0))
        );
    }

    [Test]
    public void Alerts_are_marked_read_though_chrome_refuses_to_clear_notifications()
    {
        SeeViews(9000, 11_000);
        Worker.Notifications.Failure = "Unknown error.";
        Worker.Get(new ReadAlerts(null));
        Assert.That(Worker.Button.Text, Is.Empty);
    }

    [TestCase("https://canary.discord.com/api/webhooks/1/a", "discord")]
    [TestCase("https://ptb.discord.com/api/webhooks/1/a?thread_id=2", "discord")]
    [TestCase("https://discordapp.com/api/webhooks/1/a/slack", "slack")]
    [TestCase("https://hooks.slack.com/services/a", "slack")]
    [TestCase("https://discord.com.hooks.invalid/a", null)]
    public void An_address_tells_its_format(string url, string? format) =>
        Assert.That(WebhookBodies.FormatFor(url), Is.EqualTo(format));

    [Test]
    public void Many_at_once_make_one_notification()
    {
        foreach (var views in new[] { 9000, 11_000 })
            See(Kiln, [.. Enumerable.Range(1, 6).Select(id => new MadeUpPost($"{id}", views))]);
        Assert.That(
            (Worker.Notifications.Shown.Values.Single().Title, Worker.Button.Text),
            Is.EqualTo(("6 new alerts", "6"))
        );
    }

    [Test]
    public void An_alert_that_could_not_be_shown_is_shown_by_the_next_worker()
    {
        Worker.Notifications.Failure = "stopped";
        SeeViews(9000, 11_000);
        Worker.Notifications.Failure = null;
        Worker.Restart();
        Worker.Pass(Duration.FromSeconds(5));
        Assert.That(Worker.Notifications.Shown, Has.Count.EqualTo(1));
    }

    [Test]
    public void Quiet_hours_hold_notifications_and_the_webhook_until_they_end()
    {
        // 23:14 local time.
        Worker.Clock.ZoneOffset = Duration.FromHours(9);
        Set(new() { QuietHours = true, WebhookUrl = Hook });
        SeeViews(9000, 11_000);
        Worker.Pass(Duration.FromHours(8.5));
        Assert.That(
            (Worker.Button.Text, Worker.Notifications.Shown.Count, Worker.Web.Requests.Count),
            Is.EqualTo(("1", 0, 0))
        );
        Worker.Pass(Duration.FromHours(0.3));
        Assert.That((Worker.Notifications.Shown.Count, Worker.Web.Requests.Count), Is.EqualTo((1, 1)));
    }

    [Test]
    public void A_failed_delivery_waits_across_restarts_with_backoff_and_jitter_and_arrives_once()
    {
        var times = new List<Moment>();
        Worker.Web.Answer = url =>
        {
            times.Add(Now);
            return new(
                times.Count switch
                {
                    1 => 0,
                    < 4 => 503,
                    _ => 204,
                },
                url,
                "",
                null
            );
        };
        Set(new() { WebhookUrl = Hook });
        SeeViews(9000, 11_000);
        Worker.Restart();
        Worker.Pass(Duration.FromDays(1));
        Assert.That(
            times.Zip(times.Skip(1), (before, after) => (after - before).Milliseconds),
            Is.EqualTo(new[] { 37_500, 75_000, 150_000 })
        );
        Assert.That(Worker.Get(new GetAlerts()).Webhook, Is.EqualTo(new QueueStatus(0, null, null, times[^1])));
    }

    [TestCase("600")]
    [TestCase("Mon, 21 Sep 2026 14:26:20 GMT")]
    public void Retry_after_is_honoured(string header)
    {
        Worker.Web.Answer = url => new(429, url, "", header);
        Set(new() { WebhookUrl = Hook });
        SeeViews(9000, 11_000);
        Assert.That(Worker.Get(new GetAlerts()).Webhook.NextAt - Now, Is.EqualTo(Duration.FromMinutes(10)));
    }

    [Test]
    public void The_test_names_what_is_wrong()
    {
        Assert.That(
            () => Set(new() { WebhookUrl = "http://hooks.invalid/a" }),
            Throws.Exception.Message.Contain("https")
        );
        Set(new() { WebhookUrl = Hook });
        Worker.Web.Answer = url => new(404, url, "", null);
        Assert.That(() => Worker.Get(new TestWebhook()), Throws.Exception.Message.Contain("404"));
        Worker.Web.IsAllowed = false;
        Assert.That(() => Worker.Get(new TestWebhook()), Throws.Exception.Message.Contain("no permission"));
        Assert.That(Worker.Web.Requests, Has.Count.EqualTo(1));
    }

    [Test]
    public void A_caption_cannot_ping_or_format_in_slack()
    {
        var body = WebhookBodies.Write(Hostile, "slack");
        var text = JsonValue.Parse(body).Items("blocks").Single().At("text");
        Assert.That(
            (text.Text("type"), JsonValue.Parse(body).Text("text")),
            Is.EqualTo(("plain_text", "&lt;!here&gt; passed"))
        );
        Assert.That(text.Text("text"), Does.Not.Contain("<").And.Length.AtMost(3000));
    }

    [Test]
    public void A_caption_cannot_ping_or_format_in_discord()
    {
        var body = JsonValue.Parse(
            WebhookBodies.Write(Hostile with { Text = Hostile.Text.Replace('&', '*') }, "discord")
        );
        Assert.That(body.At("allowed_mentions").At("parse")?.AsArray, Is.Empty);
        Assert.That(
            body.Text("content"),
            Does.Contain("@\u200beveryone \\<!channel\\> \\<@\u200b1\\> \\*b\\* \\[x\\]\\(https\\://e\\.invalid\\)")
                .And.Length.AtMost(2000)
        );
    }

    [Test]
    public void Deleting_an_account_deletes_its_alerts()
    {
        SeeViews(9000, 11_000);
        Worker.Get(new DeleteData(Kiln.Handle));
        Assert.That((Titles.Length, Worker.Button.Text), Is.EqualTo((0, "")));
    }
}
