using Tracker.Metrics.Calendar;
using Tracker.Metrics.Json;
using Tracker.Metrics.Numbers;
using Transpiler.Interop;
using static Tracker.Metrics.Json.Shapes;

namespace Tracker.Metrics.Observations;

/// <summary>How the user came across something, which decides under which scope it is kept.</summary>
public enum Encounter
{
    Passing,
    Opened,
    Studio,
}

/// <summary>What a post's attribution rests on, weakest first. The values are stored.</summary>
public enum Evidence
{
    None = 0,

    /// <summary>
    /// The account signed in last, where the tab itself did not say, or another tab said otherwise since.
    /// </summary>
    Presumed = 10,
    Advertiser = 20,
    Handle = 30,
    SignedInTab = 40,
    AuthorId = 50,
}

[ObjectLiteral]
public sealed record Sound(string Id, string? Title)
{
    public static readonly Func<JsonValue?, bool> Shape = With(("id", Text), ("title", Optional(Text)));
}

/// <summary>What one source said about one post. Null is whatever it did not say.</summary>
[ObjectLiteral]
public sealed record PostObservation(string Id, Moment At, Encounter Encounter, AccountRef? Author, Count?[] Counts)
{
    /// <summary>Set where the author is inferred. Otherwise it follows from how the author is named.</summary>
    public Evidence? Inferred { get; init; }

    /// <summary>Read off the rendered page, rather than from JSON.</summary>
    public bool Rendered { get; init; }

    /// <summary>An in-feed advertisement, whose author's "handle" is a display name.</summary>
    public bool Ad { get; init; }

    public string? Caption { get; init; }

    public string[]? Hashtags { get; init; }

    public Sound? Sound { get; init; }

    /// <summary>What its author typed over the picture.</summary>
    public string[]? OnScreenText { get; init; }

    /// <summary>TikTok's topics for it, in English, narrowest first.</summary>
    public string[]? Labels { get; init; }

    public double? DurationSeconds { get; init; }

    public UnixTime? PostedAt { get; init; }

    /// <summary>A printed date, which has no time or zone.</summary>
    public string? PostedOn { get; init; }

    /// <summary>A moment on that date, where a file gives nothing better.</summary>
    public UnixTime? PostedAround { get; init; }

    public bool? Pinned { get; init; }

    public bool? Photo { get; init; }

    public bool? Private { get; init; }

    public bool? Scheduled { get; init; }

    /// <summary>The signed address of its cover, which is never stored.</summary>
    public string? CoverUrl { get; init; }

    /// <summary>With the upload time in its id if that falls on the day, else noon UTC.</summary>
    public PostObservation PostedOnDay(Day day)
    {
        var uploaded = PostIds.UploadTime(Id);
        var noon = UnixTime.Of(day.Start + Duration.FromHours(12));
        return this with { PostedOn = day.ToIso(), PostedAround = uploaded?.ToMoment().Day == day ? uploaded : noon };
    }

    public Evidence Evidence =>
        Inferred
        ?? Author switch
        {
            null => Evidence.None,
            _ when Ad => Evidence.Advertiser,
            { Id: null } => Evidence.Handle,
            _ => Evidence.AuthorId,
        };
}
