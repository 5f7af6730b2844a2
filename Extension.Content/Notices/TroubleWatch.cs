using Tracker.Content.Delivery;
using Tracker.Content.Page;
using Tracker.Metrics.Collecting;
using Tracker.Metrics.Notices;
using Tracker.Metrics.Observations;
using static Tracker.Browser.Bindings.Globals;

namespace Tracker.Content.Notices;

/// <summary>
/// Tells the worker why a page gives no numbers: something is in the way, or nothing on it can be read.
/// </summary>
/// <param name="parsedAddress">Null while the page is loading.</param>
internal sealed class TroubleWatch(
    Lifetime lifetime,
    Dispatcher dispatcher,
    Outbox outbox,
    AwaitedReplies awaited,
    Func<TikTokAddress?> parsedAddress,
    Action lookAgain
)
{
    private readonly SilenceWatch _silence = new();
    private readonly HashSet<string> _matched = [];

    /// <summary>The kind of notice for what stands between the user and the page.</summary>
    public string? Obstacle { get; private set; }

    /// <summary>The sources that have given counts.</summary>
    public string[] Matched => [.. _matched];

    public void Start(TikTokAddress address)
    {
        // Put into a page that has loaded already, it has missed the replies, and silence means nothing.
        if (Document.ReadyState != "loading")
            _silence.Excuse(address);
        Document.AddEventListener("visibilitychange", _ => lifetime.Run(AwaitNumbers));
    }

    public void BeginPage()
    {
        // Clears what the tab's previous page reported.
        if (Obstacle is null)
            Report(null);
        AwaitNumbers();
    }

    public void EndPage()
    {
        if (Obstacle is not null)
            Report(null);
    }

    public void Hear(Findings findings, TikTokAddress address)
    {
        if (findings.HasCounts)
            _matched.Add(findings.Source);
        if (_silence.Hear(findings, address, Now) is { } success)
            dispatcher.Deliver([success], address);
    }

    // A login prompt over an intact page is no obstacle.
    public void LookForObstacle(TikTokAddress address)
    {
        var obstacle = ObstacleAt(address);
        if (obstacle == Obstacle)
            return;
        Report(obstacle);
        AwaitNumbers();
    }

    // A hidden tab may not be drawn at all, so it gets its time once it is shown.
    public void AwaitNumbers()
    {
        if (!Document.Hidden && parsedAddress() is { } address && _silence.IsWaiting(address))
            SetTimeout(() => lifetime.Run(() => LosePatience(address)), SilenceWatch.Patience);
    }

    private static string? ObstacleAt(TikTokAddress address)
    {
        if (Document.GetElementById("wci")?.Matches("._wafchallengeid") == true)
            return Notice.Firewall;
        if (Document.GetElementById("captcha-verify-container-main-page")?.CheckVisibility() == true)
            return Notice.Captcha;
        return address.IsLogin ? Notice.SignedOut : null;
    }

    private void LosePatience(TikTokAddress address)
    {
        if (_silence.IsWaiting(address))
            lookAgain();
        awaited.After(() =>
        {
            var isStillShown = parsedAddress()?.Path == address.Path && Obstacle is null && !Document.Hidden;
            if (isStillShown && _silence.GiveUp(address, Now) is { } failure)
                dispatcher.Deliver([failure], address);
        });
    }

    private void Report(string? kind)
    {
        Obstacle = kind;
        _ = outbox.Send(new ReportObstacle(kind), ifLeft: _ => null);
    }
}
