using Tracker.Background.Adapters;
using Tracker.Harness.StandIn;
using Tracker.Metrics.Alerts;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Diagnostics;
using Tracker.Metrics.Messaging;
using Tracker.Metrics.Notices;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Watching;

/// <summary>What holds for both addresses that Tracker sends to.</summary>
[TestFixture(true)]
[TestFixture(false)]
public sealed class SendingTests(bool isWebhook) : AlertFixture
{
    private const string Address = "https://hooks.invalid/a";

    private string Failed => isWebhook ? Notice.WebhookFailed : Notice.ReportsFailed;

    private QueueStatus Queue =>
        isWebhook ? Worker.Get(new GetAlerts()).Webhook : Worker.Get(new GetDiagnostics()).Reports;

    [SetUp]
    public void EnterAddress() => SendTo(Address);

    [Test]
    public void A_redirect_counts_as_delivered()
    {
        Answer(WebReply.Redirected);
        Raise(1);
        Worker.Pass(Duration.FromDays(1));
        Assert.That((Worker.Web.Requests.Count, Queue.Waiting, Queue.Redirected), Is.EqualTo((1, 0, true)));
        Assert.That(Worker.NoticeKinds(), Is.Empty);
    }

    [Test]
    public void A_refusal_is_reported_once_and_loses_nothing([Values(400, 401, 403, 404, 405, 410, 422)] int status)
    {
        Answer(status, """{"message": "Unknown Webhook", "code": 10015}""");
        Raise(1);
        Raise(2);
        Worker.RestartBrowser();
        Assert.That((Worker.NoticeKinds().Single(), Worker.Button.Text), Is.EqualTo((Failed, "!")));
        Assert.That(Queue.Failure, Does.Contain($"{status}").And.Contain("“Unknown Webhook”"));

        Worker.Get(new DismissNotices(Failed));
        Worker.RestartBrowser();
        Worker.Pass(Duration.FromDays(2));
        Assert.That((Worker.NoticeKinds().Length, Queue.Waiting), Is.EqualTo((0, 2)));

        Answer(204);
        Worker.Pass(Duration.FromDays(1));
        Assert.That(Queue.Waiting, Is.Zero);
        Answer(status);
        Raise(3);
        Assert.That(Worker.NoticeKinds(), Is.EqualTo(new[] { Failed }), "A new run of failures is news.");
    }

    [Test]
    public void A_new_address_ends_the_notice_and_gets_what_waits()
    {
        Answer(404);
        Raise(1);
        Answer(200);
        SendTo(Address + "2");
        Worker.Pass(Duration.FromMinutes(1));
        Assert.That((Worker.NoticeKinds().Length, Queue.Waiting), Is.EqualTo((0, 0)));
        Assert.That(Worker.Web.Requests[^1].Url, Is.EqualTo(Address + "2"));
    }

    [Test]
    public void One_body_that_is_rejected_does_not_block_the_others()
    {
        Worker.Web.Answer = url => new(Worker.Web.Requests[^1].Body!.Contains("number 1") ? 400 : 200, url, "", null);
        Raise(1);
        Raise(2);
        for (var minute = 0; minute < 30; minute++)
            Worker.Pass(Duration.FromMinutes(1));
        Assert.That(Worker.Web.Requests.Count(request => request.Body!.Contains("number 2")), Is.EqualTo(1));
        Assert.That((Queue.Waiting, Worker.NoticeKinds().Length), Is.EqualTo((0, 0)));
    }

    [Test]
    public void A_passing_failure_is_reported_only_after_a_day()
    {
        Answer(503, "<html>Down</html>");
        Raise(1);
        Worker.Pass(Duration.FromHours(20));
        Assert.That(
            (Worker.NoticeKinds().Length, Queue.Failure),
            Is.EqualTo((0, "The server answered with status 503."))
        );
        Worker.Pass(Duration.FromHours(8));
        Assert.That(Worker.NoticeKinds(), Is.EqualTo(new[] { Failed }));
    }

    [Test]
    public void A_reason_does_not_repeat_the_address()
    {
        Answer(404, "Cannot POST /secret/path\n");
        Raise(1);
        Assert.That(Queue.Failure, Does.EndWith("“Cannot POST …”."));
    }

    [TestCase("3600:error;default:organization", 1)]
    [TestCase("5:transaction:key, 3600.5::organization", 1)]
    [TestCase("3600:transaction:key", 2)]
    public void A_rate_limit_that_comes_with_success_is_kept(string header, int requests)
    {
        Worker.Web.Answer = url => new(200, url, "", null) { RateLimits = header };
        Raise(1);
        Raise(2);
        Worker.Pass(Duration.FromHours(0.9));
        Assert.That(Worker.Web.Requests, Has.Count.EqualTo(requests));
        Worker.Pass(Duration.FromHours(0.2));
        Assert.That(Worker.Web.Requests, Has.Count.EqualTo(2));
    }

    [Test]
    public void Without_the_permission_it_says_so_and_all_waits_for_it()
    {
        const string Restored = "https://restored.invalid/a";
        Worker.Web.SetAccess(Restored, false);
        SendTo(Restored);
        Assert.That(
            Worker.NoticeKinds().Single(),
            Is.EqualTo(isWebhook ? Notice.NoWebhookAccess : Notice.NoReportAccess)
        );
        Raise(1);
        Worker.Pass(Duration.FromDays(9));
        Assert.That(Worker.Web.Requests, Is.Empty);
        Worker.Web.SetAccess(Restored, true);
        Worker.Pass(Duration.FromSeconds(31));
        Assert.That(Worker.Web.Requests.Select(request => request.Body), Has.One.Contains("number 1"));
        Assert.That(Worker.NoticeKinds(), Is.Empty);
    }

    [Test]
    public void A_jump_of_the_clock_neither_drops_nor_freezes_what_waits(
        [Values(30, -30)] int days,
        [Values] bool restarts
    )
    {
        Answer(503);
        Raise(1);
        Worker.Clock.Advance(Duration.FromDays(days));
        Raise(2);
        Assert.That(Queue.Waiting, Is.EqualTo(2));
        Worker.Clock.Advance(Duration.FromDays(-days));
        Answer(200);
        if (restarts)
            Worker.Restart();
        else
            Worker.Get(new GetStatus());
        for (var minute = 0; minute < 15; minute++)
            Worker.Pass(Duration.FromMinutes(1));
        Assert.That((Queue.Waiting, Queue.Failure), Is.EqualTo((0, (string?)null)));
    }

    private void SendTo(string url) => Set(isWebhook ? new() { WebhookUrl = url } : new() { ErrorReportUrl = url });

    private void Answer(int status, string text = "") => Worker.Web.Answer = url => new(status, url, text, null);

    private void Raise(int number)
    {
        if (isWebhook)
        {
            foreach (var views in new[] { 9000, 11_000 })
                See(Kiln, new MadeUpPost($"{number}", views) { Caption = $"number {number}" });
        }
        else
        {
            Worker.Get(new LogError("popup", "Error", $"number {number}", null));
        }

        Worker.Pass(Duration.FromSeconds(31));
    }
}
