using Tracker.Browser.Adapters;
using Tracker.Content.Delivery;
using Tracker.Content.Notices;
using Tracker.Content.Page;
using Tracker.Content.Rendered;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Collecting;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Readers;
using static Tracker.Browser.Bindings.Globals;

namespace Tracker.Content.Collecting;

/// <summary>Decides when to look at the page, and passes on what each look finds.</summary>
internal sealed class PageWatcher
{
    private const int TriggersInSlice = 300;

    private readonly Moment _loadedAt = TimeOrigin.Floor();
    private readonly Lifetime _lifetime;
    private readonly Dispatcher _dispatcher;
    private readonly Outbox _outbox;
    private readonly AwaitedReplies _awaited;
    private readonly Action<Findings> _postsSeen;
    private readonly EmbeddedScripts _scripts;
    private readonly RenderedPage _rendered;
    private readonly PageChanges _changes;
    private readonly List<Func<List<Findings>>> _slices = [];

    // Replies that need an owner wait while the page is parsed, because its embedded JSON says who is signed in.
    private List<Action>? _early = [];
    private double _lastScriptSerial;
    private TikTokAddress _address = TikTokAddress.Parse(Location.Href);

    // Embedded scripts describe this page, wherever the tab has gone since.
    private static string LoadedPath => TikTokAddress.Parse(Navigation?.Name).Path;

    private static Duration LookAgainAfter => Duration.FromSeconds(45);

    public PageWatcher(
        Lifetime lifetime,
        Dispatcher dispatcher,
        Outbox outbox,
        TabMemory memory,
        AwaitedReplies awaited,
        Action<Findings> postsSeen
    )
    {
        _lifetime = lifetime;
        _dispatcher = dispatcher;
        _outbox = outbox;
        _awaited = awaited;
        _postsSeen = postsSeen;
        _scripts = new(_loadedAt);
        var counts = new PrintedCounts(new IntlNumberLanguages(), PageLanguage);
        _rendered = new(memory, () => new(_address, counts), Hear);
        _changes = new(
            lifetime,
            () => TakeScripts(_scripts.ReadNew()),
            changes => LookAt(() => _rendered.ReadChanges(changes))
        );
        Troubles = new(lifetime, dispatcher, outbox, awaited, () => _early is null ? _address : null, LookAgain);
    }

    public TroubleWatch Troubles { get; }

    public void Start()
    {
        Troubles.Start(_address);
        _changes.Start();
        Document.AddEventListener("readystatechange", _ => _lifetime.Run(LookFirst));
        Window.AddEventListener("pagehide", _ => _lifetime.Run(Leave));
        SetInterval(() => _lifetime.Run(LookAgain), LookAgainAfter);
        _lifetime.Run(LookFirst);
    }

    public void WhenReady(bool needsOwner, Action take)
    {
        if (needsOwner && _early is not null && _dispatcher.SignedInAs is null)
        {
            _early.Add(take);
            return;
        }

        CatchUp();
        take();
    }

    public void TakeReply(Findings findings) => WhenReady(needsOwner: true, () => Deliver([findings]));

    public async Task ReadInWorker(ReadReply reply, string body)
    {
        if (await _dispatcher.Read(reply, body, _address) is { } findings)
            _lifetime.Run(() => TakeReply(findings));
    }

    public async Task Collect(ReadReply reply, string body)
    {
        if (await _dispatcher.Collect(reply, body, _address) is not { } findings)
            return;

        // The user may have opened one of its posts meanwhile.
        _dispatcher.Visit(_address);
        Hear(findings);
    }

    private string PageLanguage() =>
        Document.DocumentElement.GetAttribute("lang") is { Length: > 0 } language
            ? language
            : _scripts.Language ?? "en";

    private void LookFirst()
    {
        if (Document.ReadyState == "loading" || _early is not { } early)
            return;
        _early = null;
        CatchUp();
        foreach (var take in early)
            _lifetime.Run(take);
        LookAtAll(_loadedAt, Look.First);
        Troubles.BeginPage();
    }

    private void LookAgain()
    {
        _changes.Flush();
        if (!Document.Hidden && _early is null)
            LookAtAll(Now, Look.Again);
    }

    // In slices, so that a long grid makes no long task.
    private void LookAtAll(Moment at, Look look)
    {
        var slices = _rendered.AllTriggers().Chunk(TriggersInSlice).ToList();
        LookAt(() => _rendered.ReadRows(slices.FirstOrDefault() ?? [], at, look));
        foreach (var slice in slices.Skip(1))
        {
            _slices.Add(() => _rendered.ReadRows(slice, at, look));
            SetTimeout(LookAtSlice, Duration.Zero);
        }
    }

    private void LookAtSlice()
    {
        if (_slices.FirstOrDefault() is not { } readRows)
            return;
        _slices.RemoveAt(0);
        LookAt(readRows);
    }

    private void CatchUp()
    {
        FollowAddress();
        TakeScripts(_scripts.ReadNew());
    }

    private void TakeScripts(List<ReadScript> scripts)
    {
        Deliver([.. scripts.Select(script => script.Findings)]);
        foreach (var script in scripts.Where(script => script.PublicParts is not null))
            _ = CollectScript(script);
    }

    // The rows that are drawn from a script wait for it, as they do for a reply. The tap's serials are above zero.
    private async Task CollectScript(ReadScript script)
    {
        var serial = --_lastScriptSerial;
        _awaited.Begin(serial);
        await Collect(
            new(
                script.Id,
                [
                    [EmbeddedSources.AddressName, LoadedPath],
                ],
                null,
                _loadedAt,
                HasExactDigits: true
            ),
            script.PublicParts!
        );
        _awaited.End(serial);
    }

    private void LookAt(Func<List<Findings>> readRows) =>
        _awaited.After(() =>
        {
            CatchUp();
            _dispatcher.Deliver(readRows(), _address);
            Troubles.LookForObstacle(_address);
        });

    private void Deliver(List<Findings> batch)
    {
        _dispatcher.Deliver(batch, _address);
        foreach (var findings in batch)
            Hear(findings);
    }

    private void Hear(Findings findings)
    {
        if (findings.Posts.Count > 0 && _address.IsOfAccount)
            _postsSeen(findings);
        Troubles.Hear(findings, _address);
    }

    private void FollowAddress()
    {
        var address = ProfileHeader.WithShownHandle(TikTokAddress.Parse(Location.Href));
        var hasMoved = address.Path != _address.Path;
        _address = address;
        if (!hasMoved)
            return;
        _dispatcher.Visit(address);
        Troubles.AwaitNumbers();
    }

    // No timer and no answer comes after this, so all that is waiting goes out now.
    private void Leave()
    {
        _lifetime.Run(() =>
        {
            _changes.Flush();
            while (_slices.Count > 0)
                LookAtSlice();
            _awaited.GiveUp();
            _dispatcher.ReleaseHeld();
            Troubles.EndPage();
        });
        _outbox.LeaveUnanswered();
    }
}
