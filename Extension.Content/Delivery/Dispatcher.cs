using Tracker.Browser.Adapters;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Collecting;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Readers.Parsing;

namespace Tracker.Content.Delivery;

/// <summary>
/// Adds to findings what only the tab knows, which is who is signed in and what the user opened, and sends them.
/// </summary>
internal sealed class Dispatcher(Outbox outbox, TabMemory memory, IClock clock)
{
    private const int MostUnowned = 200;

    private readonly List<Findings> _unowned = [];
    private readonly List<Findings> _held = [];
    private Session? _session;

    public static Duration HoldFor => Duration.FromSeconds(2);

    // A name that the tab learns later than this may be that of someone who has signed in since.
    private static Duration LongestUnowned => Duration.FromMinutes(5);

    public AccountRef? SignedInAs => _session?.Account;

    public void Deliver(IReadOnlyList<Findings> batch, TikTokAddress address)
    {
        var ready = new List<Findings>();
        foreach (var findings in batch.Select(found => WithReopened(address.Opened.Mark(found))))
        {
            memory.Remember(findings);
            var before = _session;
            if (findings.StatedSession is { } stated && (before is null || stated.At >= before.At))
                _session = stated;

            // A sign-out is reported with the session that it ended.
            findings.TabSession = findings.StatedSession is { Account: null } ? before : _session;
            Route(findings, ready);
        }

        if (_session is { Account: not null } session)
        {
            ready.AddRange(
                _unowned
                    .Where(findings => session.At - findings.At < LongestUnowned)
                    .Select(findings => findings with { TabSession = session, StatedSession = null, Skipped = 0 })
            );
            _unowned.Clear();
            _held.Clear();
        }

        Send(ready);
    }

    /// <summary>Has the worker read a reply, for the tab to deliver. Null if the tab had to give up.</summary>
    public Task<Findings?> Read(ReadReply reply, string body, TikTokAddress address) =>
        outbox.Send(
            reply,
            // While there is time, its figures wait for the account's name.
            isLeft => isLeft || SignedInAs is not null ? new CollectReply(reply, _session, address.Opened) : null,
            body
        );

    /// <summary>Has the worker read and store public data. Null if the tab had to give up.</summary>
    public async Task<Findings?> Collect(ReadReply reply, string body, TikTokAddress address)
    {
        var request = new CollectReply(reply, _session, address.Opened);
        if (await outbox.Send(request, _ => request, body) is not { } collected)
            return null;

        var findings = collected.Findings;
        if (!collected.IsSaved)
            Send([findings]);
        SendReopened(Reopened(findings));
        memory.Remember(findings);
        return findings;
    }

    /// <summary>
    /// Call when the address changes: scrolling a feed to a post opens it without changing what is on the page.
    /// </summary>
    public void Visit(TikTokAddress address)
    {
        if (address.PostId is { } id)
            SendReopened([.. memory.Reopen(id)]);
    }

    public void ReleaseHeld()
    {
        Send([.. _held]);
        _held.Clear();
    }

    // Posts can be moved to the right account later. An account's own figures cannot, so they wait a little for its
    // name.
    private void Route(Findings findings, List<Findings> ready)
    {
        var isUnowned = SignedInAs is null && findings.NeedsOwner;
        if (isUnowned && _unowned.Count < MostUnowned)
            _unowned.Add(findings);
        (isUnowned && findings.HasUnnamedFigures ? _held : ready).Add(findings);
        if (isUnowned && findings.HasUnnamedFigures && _held.Count == 1)
            _ = ReleaseLater();
    }

    private async Task ReleaseLater()
    {
        await clock.Delay(HoldFor);
        ReleaseHeld();
    }

    private Findings WithReopened(Findings findings) =>
        findings with
        {
            Posts = [.. findings.Posts, .. Reopened(findings)],
        };

    private List<PostObservation> Reopened(Findings findings) =>
        [
            .. findings
                .Posts.Where(post => post.Encounter == Encounter.Opened && memory.WasPassed(post.Id))
                .SelectMany(post => memory.Reopen(post.Id)),
        ];

    private void SendReopened(List<PostObservation> posts)
    {
        if (posts.Count > 0)
            Send([new(SourceNames.PostPage, clock.Now) { Posts = posts }]);
    }

    private void Send(List<Findings> batch)
    {
        var request = new Submit([.. batch]);
        if (batch.Count > 0)
            _ = outbox.Send(request, _ => request);
    }
}
