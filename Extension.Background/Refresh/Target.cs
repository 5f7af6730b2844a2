using Tracker.Metrics.Calendar;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Settings;
using Transpiler.Interop;

namespace Tracker.Background.Refresh;

public enum PageKind
{
    /// <summary>An account's embed page, which lists its newest posts.</summary>
    List,
    Profile,
    Post,
    ShortLink,

    /// <summary>The embed page of a hashtag or a sound.</summary>
    Topic,
}

/// <summary>The last request for a page.</summary>
/// <param name="LoadedAt">The last time that it gave numbers.</param>
[ObjectLiteral]
public sealed record Attempt(Moment At, Moment? LoadedAt, string? Failure)
{
    /// <summary>Whether TikTok turned it away. This and the others are absent from older rows.</summary>
    public bool? IsSetAside { get; init; }

    /// <summary>How many times in a row TikTok was too busy for it.</summary>
    public int? TimesBusy { get; init; }

    /// <summary>Why TikTok does not show its post or account.</summary>
    public string? State { get; init; }
}

/// <summary>A page to keep fresh.</summary>
/// <param name="Subject">The handle, the post's id, the short link's code or the topic's key.</param>
/// <param name="Key">Of its <see cref="Attempt"/>.</param>
/// <param name="Age">Younger pages go first.</param>
/// <param name="Every">How often it is wanted. In the plan, how often the daily cap allows.</param>
public sealed record Target(PageKind Kind, string Subject, string Key, string Url, Duration Age, Duration Every)
{
    /// <summary>Null for the page of a campaign or a topic.</summary>
    public WatchedAccount? Account { get; init; }

    /// <summary>When the user last saw its numbers, which spares a request.</summary>
    public Moment SeenAt { get; init; }

    /// <summary>When its views stop counting. It is read shortly before, once after, and then no more.</summary>
    public Moment? End { get; init; }

    public Attempt? Last { get; init; }

    public Moment DueAt { get; init; }

    /// <summary>Whether it is left alone for now, even by Live.</summary>
    public bool IsSetAside { get; init; }

    /// <summary>Among the pages that are due, a higher one goes first whatever its age.</summary>
    public int Urgency { get; init; }

    public bool IsOfAccount => Kind is PageKind.List or PageKind.Profile;

    public bool IsEmbed => Kind is PageKind.List or PageKind.Topic;

    public double RequestsADay => Duration.FromDays(1) / Every;

    /// <summary>Also for a photo post, whose page holds its numbers only under /video/.</summary>
    public static Target OfPost(string id, string? handle, Duration age) =>
        new(
            PageKind.Post,
            id,
            AttemptKind.KeyOfPost(id),
            TikTokAddress.OfPost(handle, id, isPhoto: false),
            age,
            PostEvery(age)
        );

    /// <summary>Its totals move slowly, so it waits for posts in their first days.</summary>
    public static Target OfTopic(string key) =>
        new(
            PageKind.Topic,
            key,
            AttemptKind.KeyOfTopic(key),
            TopicAddress.OfEmbed(key),
            Duration.FromDays(2),
            Duration.FromHours(12)
        );

    // A post gets most of its views in its first days.
    private static Duration PostEvery(Duration age) =>
        age.TotalDays switch
        {
            < 1 => Duration.FromHours(1),
            < 3 => Duration.FromHours(4),
            < 7 => Duration.FromHours(12),
            <= 30 => Duration.FromDays(2),
            _ => Duration.FromDays(7),
        };
}
