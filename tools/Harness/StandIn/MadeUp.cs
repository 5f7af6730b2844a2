using Tracker.Metrics.Calendar;

namespace Tracker.Harness.StandIn;

/// <summary>An account with its true counts. Each shape rounds them as TikTok does there.</summary>
public sealed record MadeUpAccount(
    string Id,
    string Handle,
    long Followers = 1200,
    long Likes = 5400,
    int Videos = 12,
    int Following = 80
);

/// <summary>A post with its true counts.</summary>
public sealed record MadeUpPost(
    string Id,
    long Views,
    long Likes = 10,
    long Comments = 2,
    long Shares = 1,
    long Saves = 3
)
{
    public string Caption { get; init; } = "Glazing day #pottery";

    /// <summary>Unix seconds.</summary>
    public long PostedAt { get; init; } = 1_760_000_000;

    public Moment PublishedAt => new UnixTime(PostedAt).ToMoment();

    /// <summary>0 for a photo post.</summary>
    public int Seconds { get; init; } = 24;

    public int Sound { get; init; } = 1;

    public string SoundTitle { get; init; } = "Wheel hum";

    public bool IsPinned { get; init; }

    public string? OnScreenText { get; init; }
}
