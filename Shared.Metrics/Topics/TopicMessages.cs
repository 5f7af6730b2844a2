using Tracker.Metrics.Calendar;
using Tracker.Metrics.Messaging;
using Tracker.Metrics.Posts;
using Transpiler.Interop;

namespace Tracker.Metrics.Topics;

[ObjectLiteral]
public sealed record GetTopics : IRequest<TopicList>
{
    public static RequestName<GetTopics, TopicList> Name => new("GET_TOPICS");

    public string Type { get; init; } = Name.Text;
}

/// <param name="Topics">The watched ones first, then the one read last.</param>
[ObjectLiteral]
public sealed record TopicList(Topic[] Topics);

/// <summary>A hashtag or a sound.</summary>
/// <param name="Key">Names it in requests: <c>hashtag:NAME</c> or <c>sound:ID</c>.</param>
/// <param name="Approximate">The names of the counts that TikTok rounded.</param>
/// <param name="ViewsGained">
/// Over about the last week that was read. Its basis is the days between the two readings.
/// </param>
[ObjectLiteral]
public sealed record Topic(
    string Key,
    string Kind,
    string? Id,
    string? Name,
    string Url,
    double? Views,
    double? Posts,
    string[] Approximate,
    string? Author,
    bool? Original,
    double? DurationSeconds,
    bool Watched,
    Moment? ReadAt,
    Derived ViewsGained,
    Derived PostsGained
);

[ObjectLiteral]
public sealed record GetTopic(string Topic) : IRequest<TopicReport>
{
    public static RequestName<GetTopic, TopicReport> Name => new("GET_TOPIC");

    public string Type { get; init; } = Name.Text;
}

/// <param name="Views">A point for each reading, oldest first.</param>
[ObjectLiteral]
public sealed record TopicReport(Topic Topic, TrackPoint[] Views, TrackPoint[] Posts);

/// <summary>The stored posts that use a hashtag or a sound.</summary>
[ObjectLiteral]
public sealed record GetTopicPosts(string Topic) : IRequest<TopicPosts>
{
    public static RequestName<GetTopicPosts, TopicPosts> Name => new("GET_TOPIC_POSTS");

    public string Type { get; init; } = Name.Text;
}

/// <param name="Posts">The most viewed of them.</param>
[ObjectLiteral]
public sealed record TopicPosts(int Total, TopicPost[] Posts);

/// <param name="Multiple">Its views against its own account's typical post.</param>
[ObjectLiteral]
public sealed record TopicPost(Video Video, Derived Multiple);

/// <param name="Topic">A key, a hashtag, or a link to the page of a hashtag or a sound.</param>
[ObjectLiteral]
public sealed record WatchTopic(string Topic, bool Watched) : IRequest<Done>
{
    public static RequestName<WatchTopic, Done> Name => new("WATCH_TOPIC");

    public string Type { get; init; } = Name.Text;
}

[ObjectLiteral]
public sealed record DeleteTopic(string Topic) : IRequest<Done>
{
    public static RequestName<DeleteTopic, Done> Name => new("DELETE_TOPIC");

    public string Type { get; init; } = Name.Text;
}
