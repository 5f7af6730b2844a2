using System.Collections.Immutable;
using Tracker.Background;
using Tracker.Background.History;
using Tracker.Metrics.Accounts;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Collecting;
using Tracker.Metrics.Json;
using Tracker.Metrics.Messaging;
using Tracker.Metrics.Notices;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Posts;
using Tracker.Metrics.Settings;

namespace Tracker.Tests.Doubles;

/// <summary>
/// The real service worker's services on in-memory doubles. Everything completes at once, and messages pass through
/// JSON.
/// </summary>
internal sealed class TestWorker : Fallible, IBackground
{
    private readonly SeededHex _randomHex;
    private WorkerServices _services = null!;

    /// <param name="seed">Differs between workers that sync with each other.</param>
    public TestWorker(string scope = UserSettings.OpenedScope, int seed = 0)
    {
        _randomHex = new(seed);
        Restart();
        Get(new SetSettings(new() { Scope = scope }));
    }

    public MemoryDatabase Database { get; } = new();

    public MemoryStore SettingsStorage { get; } = new();

    public MemoryToolbarButton Button { get; } = new();

    public MemoryAlarms Alarms { get; } = new();

    public MemoryFolder BackupFolder { get; } = new();

    public ManualClock Clock { get; } = new();

    public CountingSignal Changes { get; } = new();

    public List<string> Printed { get; } = [];

    public List<Exception> Logged { get; } = [];

    public bool IsGone { get; set; }

    public MemoryNotifications Notifications { get; } = new();

    public MemoryTabs Tabs { get; } = new();

    public MemoryWeb Web { get; } = new();

    public MemoryPictures Pictures { get; } = new();

    public MemoryDatabase CoverDatabase { get; } = new();

    public MemoryDatabase SecretDatabase { get; } = new();

    /// <summary>Workers that sync with each other are given the same one.</summary>
    public MemorySyncServer Server { get; set; } = new();

    public MemoryStore SessionStorage { get; } = new();

    public Platform Platform =>
        new(
            Database,
            CoverDatabase,
            SecretDatabase,
            SettingsStorage,
            SessionStorage,
            Clock,
            Alarms,
            Button,
            Changes,
            BackupFolder,
            Notifications,
            Tabs,
            Web,
            Pictures,
            new(access => Server.Open(access), _randomHex.Next),
            () => 0.5,
            number => $"{number:#,0.0}",
            "1.0",
            Printed.Add,
            Logged.Add
        );

    /// <summary>Chrome has stopped the worker and starts it again: only what was stored is left.</summary>
    public void Restart() => _services = new(Platform);

    public void RestartBrowser()
    {
        SessionStorage.Clear();
        Restart();
    }

    /// <summary>
    /// All rows once the journal is emptied, so that it makes no difference how the readings were batched.
    /// </summary>
    public ImmutableSortedDictionary<string, string> SettledRows()
    {
        var copy = new MemoryDatabase { Rows = Database.Rows };
        new ReadingLog(new(copy, new(Clock.Now))).EmptyJournal().GetAwaiter().GetResult();
        return copy.Rows;
    }

    public void Pass(Duration length) => Alarms.Pass(Clock, length);

    public JsonValue Send(string json, bool fromTab = false) =>
        JsonValue.Parse(
            JsonValue.Write(_services.Answer(JsonValue.Parse(json), new(!fromTab, TabId: 1)).GetAwaiter().GetResult())
        )!;

    public TReply Get<TReply>(IRequest<TReply> request)
        where TReply : class
    {
        var reply = Send(JsonValue.Write(request));
        return reply.Text("error") is { } reason
            ? throw new InvalidOperationException(reason)
            : reply.Trusted<TReply>();
    }

    public Task<TReply> Ask<TReply>(IRequest<TReply> request, object? attachment = null)
        where TReply : class => Do(() => Get(request));

    public void Submit(params Findings[] batch) => Get(new Submit(batch));

    public Video[] Videos(string? account = null) => Get(new GetVideos(account, 0, 1000)).Videos;

    public Account[] Accounts() => Get(new GetAccounts(null, null)).Accounts;

    public HistoryPoint[] History(string id) => Get(new GetHistory(id)).Points;

    public string[] NoticeKinds() => [.. Get(new GetStatus()).Notices.Select(notice => notice.Kind)];
}
