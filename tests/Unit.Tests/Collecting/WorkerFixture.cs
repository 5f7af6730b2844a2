using Tracker.Tests.Doubles;

namespace Tracker.Tests.Collecting;

/// <summary>A fresh worker with default settings for each test.</summary>
public abstract class WorkerFixture
{
    private protected TestWorker Worker { get; private set; } = null!;

    [SetUp]
    public void StartWorker() => Worker = new();

    private protected TestTab Tab(string path = "/tiktokstudio") => new(Worker, path);

    protected string[] IdsOf(string? account) => [.. Worker.Videos(account).Select(post => post.Id).Order()];
}
