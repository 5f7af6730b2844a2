using Tracker.Content.Delivery;
using Tracker.Harness.StandIn;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Readers;
using Tracker.Tests.Reading;

namespace Tracker.Tests.Doubles;

/// <summary>
/// A tab's real dispatcher, fed through the real readers. Each thing that it reads is a minute after the last.
/// </summary>
internal sealed class TestTab(TestWorker worker, string path = "/tiktokstudio")
{
    private readonly Dispatcher _dispatcher = new(
        new(worker, worker.Clock, _ => { }, () => false),
        new(),
        worker.Clock
    );
    private TikTokAddress _address = TikTokAddress.Parse(path);

    public TestTab Deliver(Findings findings)
    {
        _dispatcher.Deliver([findings], _address);
        return this;
    }

    public TestTab Reply(string url, string json)
    {
        if (ReplySources.Find(url) is not { IsPublicList: true })
            return Deliver(Read.Reply(url, json, worker.Clock.Advance()));
        _dispatcher
            .Collect(new(url, [], json, worker.Clock.Advance(), HasExactDigits: true), json, _address)
            .GetAwaiter()
            .GetResult();
        return this;
    }

    public TestTab SignIn(MadeUpAccount account, params MadeUpPost[] posts) =>
        Deliver(
            Read.Script("__Creator_Center_Context__", StudioShapes.ContextJson(account, posts), worker.Clock.Advance())
        );

    public TestTab StudioList(params MadeUpPost[] posts) =>
        Reply(StudioShapes.PostListPath, StudioShapes.PostList(posts));

    public TestTab ProfileList(MadeUpAccount author, params MadeUpPost[] posts) =>
        Reply(PublicShapes.PostListPath, PublicShapes.List(author, posts));

    public TestTab Feed(MadeUpAccount author, params MadeUpPost[] posts) =>
        Reply(PublicShapes.FeedPath, PublicShapes.List(author, posts));

    public TestTab DailyViews(params double?[] values) =>
        Reply(
            StudioShapes.InsightUrl([StudioShapes.DaysRequest("vv_history", values.Length)]),
            StudioShapes.InsightReply(worker.Clock.Now, ("vv_history", StudioShapes.Cells(values)))
        );

    public void Navigate(string to) => _dispatcher.Visit(_address = TikTokAddress.Parse(to));
}
