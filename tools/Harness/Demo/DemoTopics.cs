using Tracker.Harness.StandIn;
using Tracker.Metrics.Calendar;

namespace Tracker.Harness.Demo;

/// <summary>The demo's hashtags and its sound, whose totals grow with time.</summary>
public static class DemoTopics
{
    public const string SoundPage = "/music/Slow-morning-piano-2";

    private static readonly Moment Start = DemoSite.Now - Duration.FromDays(DemoAccount.AgeDays);
    private static readonly Dictionary<string, long> PostsAtStart = new()
    {
        ["kilnreveal"] = 18_400,
        ["pottery"] = 2_150_000,
    };

    /// <summary>The path of each page, and what it asks for.</summary>
    public static IEnumerable<(string Path, string Request)> Pages =>
        PostsAtStart
            .Keys.Select(tag => ($"/tag/{tag}", $"{TopicShapes.HashtagPath}?challengeName={tag}"))
            .Append((SoundPage, TopicShapes.SoundPath));

    public static void Serve(StandInServer server)
    {
        server.Reply(TopicShapes.HashtagPath, request => Hashtag(request.Query["challengeName"]!, DemoSite.Now));
        server.Reply(TopicShapes.SoundPath, _ => Sound(DemoSite.Now));
        foreach (var (tag, posts) in PostsAtStart)
            server.Page($"/embed/tag/{tag}", _ => TopicShapes.Embed($"/embed/tag/{tag}", Grown(posts, DemoSite.Now)));
        server.Page("/embed/music/2", _ => TopicShapes.Embed("/embed/music/2", SoundPosts(DemoSite.Now)));
    }

    public static IEnumerable<(string Path, string Json)> RepliesAt(Moment time) =>
        PostsAtStart
            .Keys.Select(tag => (TopicShapes.HashtagPath, Hashtag(tag, time)))
            .Append((TopicShapes.SoundPath, Sound(time)));

    private static string Hashtag(string tag, Moment time) =>
        TopicShapes.Hashtag(tag, Grown(PostsAtStart[tag] * 11_713, time), Grown(PostsAtStart[tag], time));

    private static string Sound(Moment time) => TopicShapes.Sound("2", "Slow morning piano", SoundPosts(time));

    private static long SoundPosts(Moment time) => Grown(96_000, time);

    private static long Grown(long atStart, Moment time) =>
        (long)(atStart * (1 + Math.Pow((time - Start).TotalDays / 500, 3)));
}
