using Tracker.Content.Delivering;
using Tracker.Content.Rendered;
using Tracker.Metrics.Messages;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observing;
using Tracker.Metrics.Readers;
using static Tracker.Browser.Bindings.Globals;

namespace Tracker.Content.Watching;

/// <summary>Decides when to look at the page, and passes on what each look finds.</summary>
public sealed class PageWatcher
{
    private const double LookAgainMs = 45_000;

    private readonly double _loadedAt = Math.Floor(TimeOrigin);
    private readonly SilenceWatch _silence = new();
    private readonly HashSet<string> _matched = [];
    private readonly Lifetime _lifetime;
    private readonly Dispatcher _dispatcher;
    private readonly Outbox _outbox;
    private readonly Action<Findings> _postsSeen;
    private readonly EmbeddedScripts _scripts;
    private readonly RenderedPage _rendered;
    private readonly PageChanges _changes;

    // Replies wait until the page is parsed, because its embedded JSON says who is signed in.
    private List<Findings>? _early = [];
    private TikTokAddress _address = TikTokAddress.Parse(Location.Href);

    public PageWatcher(Lifetime lifetime, Dispatcher dispatcher, Outbox outbox, TabMemory memory, INumberLanguages languages, Action<Findings> postsSeen)
    {
        _lifetime = lifetime;
        _dispatcher = dispatcher;
        _outbox = outbox;
        _postsSeen = postsSeen;
        _scripts = new(_loadedAt);
        var counts = new PrintedCounts(languages, PageLanguage);
        _rendered = new(memory, () => new(_address, counts), Hear);
        _changes = new(lifetime, _scripts.Spot, changes => LookAt(() => _rendered.ReadChanges(changes)));
    }

    public string? Obstacle { get; private set; }

    /// <summary>The sources that have given counts.</summary>
    public string[] Matched => [.. _matched];

    public void Start()
    {
        // Put into a page that has loaded already, it has missed the replies, and silence means nothing.
        if (Document.ReadyState != "loading")
            _silence.Excuse(_address);
        _changes.Start();
        Document.AddEventListener("readystatechange", _ => _lifetime.Run(LookFirst));
        Document.AddEventListener("visibilitychange", _ => _lifetime.Run(AwaitNumbers));
        Window.AddEventListener("pagehide", _ => _lifetime.Run(Leave));
        SetInterval(() => _lifetime.Run(LookAgain), LookAgainMs);
        _lifetime.Run(LookFirst);
    }

    public void TakeReply(Findings findings)
    {
        if (_early is not null)
        {
            _early.Add(findings);
            return;
        }

        FollowAddress();
        Deliver([.. _scripts.ReadNew(), findings]);
    }

    private string PageLanguage() => Document.DocumentElement.GetAttribute("lang") is { Length: > 0 } language ? language : _scripts.Language ?? "en";

    private void LookFirst()
    {
        if (Document.ReadyState == "loading" || _early is not { } early)
            return;
        _early = null;
        FollowAddress();
        Deliver([.. _scripts.ReadNew(), .. early]);
        LookAt(() => _rendered.ReadAll(_loadedAt, Look.First));

        // Clears what the tab's previous page reported.
        if (Obstacle is null)
            ReportObstacle(null);
        AwaitNumbers();
    }

    private void LookAgain()
    {
        _changes.Flush();
        if (!Document.Hidden && _early is null)
            LookAt(() => _rendered.ReadAll(Now, Look.Again));
    }

    private void LookAt(Func<List<Findings>> readRows)
    {
        FollowAddress();
        Deliver(_scripts.ReadNew());
        _dispatcher.Deliver(readRows(), _address);
        if (Obstacles.OnPage(_address) is var obstacle && obstacle != Obstacle)
        {
            ReportObstacle(obstacle);
            AwaitNumbers();
        }
    }

    private void Deliver(List<Findings> batch)
    {
        _dispatcher.Deliver(batch, _address);
        foreach (var findings in batch)
            Hear(findings);
    }

    private void Hear(Findings findings)
    {
        if (findings.HasCounts)
            _matched.Add(findings.Source);
        if (findings.Posts.Count > 0 && _address.Handle is not null)
            _postsSeen(findings);
        if (_silence.Hear(findings, _address, Now) is { } success)
            _dispatcher.Deliver([success], _address);
    }

    private void FollowAddress()
    {
        var address = TikTokAddress.Parse(Location.Href);
        if (address.Path == _address.Path)
            return;
        _address = address;
        _dispatcher.Visit(address);
        AwaitNumbers();
    }

    // A hidden tab may not be drawn at all, so it gets its time once it is shown.
    private void AwaitNumbers()
    {
        var address = _address;
        if (Document.Hidden || _early is not null || !_silence.IsWaiting(address))
            return;
        SetTimeout(
            () => _lifetime.Run(() =>
            {
                if (_silence.IsWaiting(address))
                    LookAgain();
                if (_address.Path == address.Path && Obstacle is null && !Document.Hidden && _silence.GiveUp(address, Now) is { } failure)
                    _dispatcher.Deliver([failure], address);
            }),
            SilenceWatch.PatienceMs);
    }

    private void ReportObstacle(string? kind)
    {
        Obstacle = kind;
        _ = _outbox.Send(new ReportObstacle(kind));
    }

    private void Leave()
    {
        if (_early is { } early)
            Deliver(early);
        _changes.Flush();
        _dispatcher.ReleaseHeld();
        if (Obstacle is not null)
            ReportObstacle(null);
    }
}
