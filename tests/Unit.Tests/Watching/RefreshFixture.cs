using Tracker.Background.Adapters;
using Tracker.Harness.StandIn;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Posts;
using Tracker.Metrics.Refresh;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Watching;

/// <summary>TikTok serves the pages of Loom, and the time of each request is noted.</summary>
public abstract class RefreshFixture : AlertFixture
{
    protected List<Moment> Times { get; } = [];

    protected MadeUpAccount Served { get; set; } = null!;

    /// <summary>The posts on its embed page. Null leaves the list out.</summary>
    protected MadeUpPost[]? Listed { get; set; }

    /// <summary>Without the lists of posts.</summary>
    protected string[] OwnPages => [.. Paths.Where(path => !path.StartsWith("/embed/", StringComparison.Ordinal))];

    protected string[] Paths => [.. Worker.Web.Requests.Select(request => request.Url[TikTokAddress.Origin.Length..])];

    protected IEnumerable<Duration> Gaps => Times.Zip(Times.Skip(1), (before, after) => after - before);

    protected RefreshStatus Status => Worker.Get(new GetRefreshStatus());

    [SetUp]
    public void ServePages()
    {
        Times.Clear();
        Served = Loom;
        Listed = [];
        Answer(Page);
    }

    /// <summary>The id of a post that was uploaded some hours ago.</summary>
    protected string IdAged(double hours, int serial = 1) =>
        $"{((long)UnixTime.Of(Now - Duration.FromHours(hours)).Seconds << 32) + serial}";

    protected void Answer(Func<string, WebReply> answer) =>
        Worker.Web.Answer = url =>
        {
            Times.Add(Now);
            return answer(url);
        };

    protected WebReply Page(string url)
    {
        if (url.Contains("/embed/@"))
            return new(200, url, EmbedShapes.Creator(Served, Listed), null);

        MadeUpPost PostOf(string id) =>
            new(id, 777)
            {
                PostedAt = (long)UnixTime.Of(Worker.Get(new GetPost(id)).Video?.PublishedBy() ?? Now).Seconds,
            };

        var data = TikTokAddress.Parse(url).PostId is { } id
            ? PublicShapes.Hydration(null, "webapp.video-detail", PublicShapes.PostDetail(Served, PostOf(id)))
            : PublicShapes.Hydration(null, "webapp.user-detail", PublicShapes.UserDetail(Served));
        return new(200, url, PublicShapes.Page("<script>if (a < b) c()</script>" + data), null);
    }
}
