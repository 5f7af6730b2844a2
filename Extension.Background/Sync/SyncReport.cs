using Tracker.Background.History;
using Tracker.Background.Notices;
using Tracker.Background.Settings;
using Tracker.Browser.Adapters;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Json;
using Tracker.Metrics.Notices;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Sync;
using Transpiler.Interop;
using static Tracker.Metrics.Json.Shapes;

namespace Tracker.Background.Sync;

/// <summary>Keeps how the last exchange went, and raises its notices.</summary>
public sealed class SyncReport(
    IKeyValueStore local,
    HistoryDatabase database,
    SecretStore secrets,
    NoticeBoard notices,
    IChangeSignal changes,
    IClock clock
)
{
    private const string Key = "sync";
    private const int MostSkippedNamed = 20;

    private static readonly Func<JsonValue?, bool> Shape = With(
        ("lastAt", Optional(Time)),
        ("failure", Optional(Text)),
        ("browsers", ListOf(With(("id", Text), ("name", Text)))),
        ("skipped", ListOf(With(("name", Text), ("reason", Text))))
    );

    private bool _isRunning;

    // A laptop is often offline, and that needs no notice until it has lasted.
    private static Duration Forbearance => Duration.FromDays(1);

    public async Task<SyncStatus> Status()
    {
        static KeptOffAccount Named(string[] names) =>
            new(names[0], names.Select(AccountKeys.HandleIn).LastOrDefault(handle => handle is not null));

        var (last, known) = (await Load(), await secrets.Get());
        var keptOff = (await database.Read(Tombstones.All)).Where(tombstone => !tombstone.IsEverywhere);
        return new(
            _isRunning,
            last.LastAt,
            last.Failure,
            last.Browsers,
            last.Skipped,
            [.. keptOff.Select(tombstone => Named(tombstone.Names))],
            known.Password != "",
            known.Passphrase != ""
        );
    }

    public Task Begin()
    {
        _isRunning = true;
        return Step();
    }

    /// <summary>
    /// Chrome stops a worker that calls none of its functions for 30 seconds, and fetching does not count.
    /// </summary>
    public async Task Step()
    {
        await local.Get(Key);
        changes.Raise();
    }

    public async Task Succeed(SyncState state, List<ListedFile> listed, List<SkippedFile> skipped)
    {
        SyncedBrowser Other(IGrouping<string, ListedFile> files)
        {
            var peer = state.Peers.FirstOrDefault(known => known.Id == files.Key);
            var at = new Present(clock.Now).IfPast(peer?.At);
            return new(files.Key, peer?.Name ?? "", false, at, files.Count(), files.Sum(file => file.Bytes));
        }

        _isRunning = false;
        var own = new SyncedBrowser(
            state.Browser,
            state.WroteAs,
            true,
            clock.Now,
            state.Own.Length,
            state.Own.Sum(file => file.Bytes)
        );
        var others = listed.GroupBy(file => file.Name.Browser).Where(files => files.Key != state.Browser).Select(Other);
        SyncedBrowser[] browsers = [own, .. others.OrderByDescending(browser => browser.LastAt)];
        await local.Set(Key, new LastExchange(clock.Now, null, browsers, [.. skipped.Take(MostSkippedNamed)]));
        await notices.Dismiss(Notice.SyncFailed);
        await (skipped.Count > 0 ? notices.Post(Notice.SyncSkipped) : notices.Dismiss(Notice.SyncSkipped));
    }

    public async Task Fail(string reason, bool isTransient)
    {
        _isRunning = false;
        var last = await Load();
        await local.Set(Key, last with { Failure = reason });
        if (reason != NoticeTexts.NoSyncAccess && !(isTransient && clock.Now - last.LastAt < Forbearance))
            await notices.Post(Notice.SyncFailed);
    }

    public async Task Clear()
    {
        if (await Load() is { LastAt: null, Failure: null })
            return;
        await local.Set(Key, new LastExchange(null, null, [], []));
        await notices.Dismiss(Notice.SyncFailed);
        await notices.Dismiss(Notice.SyncSkipped);
    }

    private async Task<LastExchange> Load() =>
        await local.Get(Key) is { } stored && Shape(stored) ? stored.Trusted<LastExchange>() : new(null, null, [], []);

    [ObjectLiteral]
    private sealed record LastExchange(
        Moment? LastAt,
        string? Failure,
        SyncedBrowser[] Browsers,
        SkippedFile[] Skipped
    );
}
