using Tracker.Background;
using Tracker.Background.Collecting;
using Tracker.Content.Delivery;
using Tracker.Harness.StandIn;
using Tracker.Metrics.Accounts;
using Tracker.Metrics.Deletion;
using Tracker.Metrics.Json;
using Tracker.Metrics.Messaging;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Readers.Parsing;
using Tracker.Tests.Doubles;
using Tracker.Tests.Reading;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Collecting;

/// <summary>A tab closes before the worker has heard anything from it.</summary>
public sealed class LeavingTests : WorkerFixture
{
    private static readonly TikTokAddress Address = TikTokAddress.Parse("/tiktokstudio");

    private MemoryLocker _locker = null!;
    private Outbox _outbox = null!;
    private Dispatcher _tab = null!;

    [SetUp]
    public void OpenTab()
    {
        _locker = new();
        _outbox = new(new SleepingWorker(), Worker.Clock, _locker.Leave, () => false);
        _tab = new(_outbox, new(), Worker.Clock);
    }

    [Test]
    public void Batches_lists_and_analytics_are_all_kept_under_their_accounts()
    {
        var context = StudioShapes.ContextJson(Kiln, new MadeUpPost(PostA, 1));
        _tab.Deliver([Read.Script("__Creator_Center_Context__", context)], Address);
        SendList(PostB);
        var (path, query) = Read.Split(StudioShapes.InsightUrl([StudioShapes.DaysRequest("vv_history", 1)]));
        _ = _tab.Read(
            new(path, [.. query.Select(pair => new[] { pair.Key, pair.Value })], null, Read.Now, true),
            StudioShapes.InsightReply(Read.Now, ("vv_history", StudioShapes.Cells(5))),
            Address
        );
        _outbox.LeaveUnanswered();

        StartCollecting();
        Assert.That((IdsOf(Kiln.Handle), IdsOf(Loom.Handle)), Is.EqualTo((new[] { PostA }, new[] { PostB })));
        Assert.That(Worker.Get(new GetDaily(Kiln.Handle, "views")).Days.Single().Value, Is.EqualTo(5));
        Assert.That(_locker.Stored, Is.Empty);
    }

    [Test]
    public void What_cannot_be_saved_waits_for_the_next_start()
    {
        StartCollecting();
        Worker.Database.FailsToCommit = true;
        SendList(PostA);
        _outbox.LeaveUnanswered();
        Assert.That(IdsOf(null), Is.Empty);

        Worker.Database.FailsToCommit = false;
        StartCollecting();
        Assert.That((IdsOf(null), _locker.Stored.Count), Is.EqualTo((new[] { PostA }, 0)));
    }

    [Test]
    public void A_reply_too_large_for_the_locker_spares_the_others()
    {
        SendList(PostA, padding: 4_000_000);
        SendList(PostB);
        _outbox.LeaveUnanswered();
        StartCollecting();
        Assert.That(IdsOf(null), Is.EqualTo(new[] { PostB }));
    }

    [Test]
    public void The_locker_takes_data_only_and_asks_nobody_to_reload_a_closed_tab()
    {
        Tab().ProfileList(Kiln, new MadeUpPost(PostA, 1));
        _locker.Leave("no parcel");
        _locker.Leave(
            new object?[] { null, new { request = "{" }, new { request = JsonValue.Write(new DeleteData(null)) } }
        );
        _tab.Deliver([new(SourceNames.ProfilePosts, Worker.Clock.Advance()) { Outcome = Outcome.Refused }], Address);
        _outbox.LeaveUnanswered();
        StartCollecting();
        Assert.That(IdsOf(null), Is.EqualTo(new[] { PostA }));
        Assert.That((_locker.Stored.Count, Worker.NoticeKinds().Length, Worker.Logged.Count), Is.EqualTo((0, 0, 0)));
    }

    private void SendList(string id, int padding = 0) =>
        _ = _tab.Collect(
            new(PublicShapes.PostListPath, [], null, Read.Now, true),
            PublicShapes.List(Loom, new MadeUpPost(id, 1)) + new string(' ', padding),
            Address
        );

    private void StartCollecting() =>
        new LeftMessages(_locker, new WorkerServices(Worker.Platform).Router, Worker.Logged.Add).Start();

    private sealed class SleepingWorker : IBackground
    {
        public bool IsGone => false;

        public Task<TReply> Ask<TReply>(IRequest<TReply> request, object? attachment = null)
            where TReply : class => new TaskCompletionSource<TReply>().Task;
    }
}
