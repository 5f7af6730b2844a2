using Tracker.Browser.Adapters;
using Tracker.Metrics.Messages;
using Tracker.Metrics.Observing;
using Tracker.Metrics.Readers;

namespace Tracker.Content.Delivering;

/// <summary>Adds to findings what only the tab knows, which is who is signed in and what the user opened, and sends them.</summary>
public sealed class Dispatcher(Outbox outbox, TabMemory memory, IClock clock)
{
    public const double HoldMs = 2000;

    private const int MostUnowned = 200;

    private readonly List<Findings> _unowned = [];
    private readonly List<Findings> _held = [];
    private Session? _session;

    public AccountRef? SignedInAs => _session?.Account;

    public void Deliver(IReadOnlyList<Findings> batch, TikTokAddress address)
    {
        var ready = new List<Findings>();
        foreach (var findings in batch.Select(found => MarkOpened(found, address)))
        {
            memory.Remember(findings);
            if (findings.StatedSession is { Account: not null } signedIn)
                _session = signedIn;

            // A sign-out is reported with the session that it ended.
            findings.TabSession = _session;
            if (findings.StatedSession is { Account: null } signedOut)
                _session = signedOut;
            Route(findings, ready);
        }

        if (SignedInAs is not null)
        {
            ready.AddRange(_unowned.Select(findings => findings with { TabSession = _session, StatedSession = null, Skipped = 0 }));
            _unowned.Clear();
            _held.Clear();
        }

        Send(ready);
    }

    /// <summary>Call when the address changes: scrolling a feed to a post opens it without changing what is on the page.</summary>
    public void Visit(TikTokAddress address)
    {
        if (address.PostId is { } id && memory.Reopen(id).ToList() is { Count: > 0 } posts)
            Send([new(SourceNames.PostPage, clock.Now) { Posts = posts }]);
    }

    public void ReleaseHeld()
    {
        Send([.. _held]);
        _held.Clear();
    }

    // Posts can be moved to the right account later. An account's own figures cannot, so they wait a little for its name.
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
        await clock.Delay(HoldMs);
        ReleaseHeld();
    }

    private Findings MarkOpened(Findings findings, TikTokAddress address)
    {
        bool IsOfPage(AccountRef? account) => address.Handle is not null && account?.Handle == address.Handle;
        var posts = findings.Posts
            .Select(post => post is { Encounter: Encounter.Passing, Ad: false } && (post.Id == address.PostId || IsOfPage(post.Author)) ? post with { Encounter = Encounter.Opened } : post)
            .ToList();
        return findings with
        {
            Posts = [.. posts, .. posts.Where(post => post.Encounter == Encounter.Opened).SelectMany(post => memory.Reopen(post.Id))],
            Accounts = [.. findings.Accounts.Select(seen => seen.Encounter == Encounter.Passing && IsOfPage(seen.Account) ? seen with { Encounter = Encounter.Opened } : seen)],
        };
    }

    private void Send(List<Findings> batch)
    {
        if (batch.Count > 0)
            _ = outbox.Send(new Submit([.. batch]));
    }
}
