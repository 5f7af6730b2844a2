using Tracker.Metrics.Calendar;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Readers;
using Transpiler.Interop;

namespace Tracker.Metrics.Observing;

/// <summary>How the user came across something, which decides under which scope it is kept.</summary>
public enum Encounter { Passing, Opened, Studio }

/// <summary>What a post's attribution rests on, weakest first. The values are stored.</summary>
public enum Evidence
{
    None = 0,

    /// <summary>The account signed in last, where the tab itself did not say, or another tab said otherwise since.</summary>
    Presumed = 10,
    Advertiser = 20,
    Handle = 30,
    SignedInTab = 40,
    AuthorId = 50,
}

[ObjectLiteral]
public sealed record Sound(string Id, string? Title);

/// <summary>What one source said about one post. Null is whatever it did not say.</summary>
[ObjectLiteral]
public sealed record PostObservation(string Id, double At, Encounter Encounter, AccountRef? Author, Count?[] Counts)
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

    public double? DurationSeconds { get; init; }

    /// <summary>Unix seconds.</summary>
    public double? PostedAt { get; init; }

    /// <summary>A printed date, which has no time or zone.</summary>
    public string? PostedOn { get; init; }

    /// <summary>Unix seconds: a moment on that date, where a file gives nothing better.</summary>
    public double? PostedAround { get; init; }

    public bool? Pinned { get; init; }

    public bool? Photo { get; init; }

    public bool? Private { get; init; }

    public bool? Scheduled { get; init; }

    /// <summary>With the upload time in its id if that falls on the day, else noon UTC.</summary>
    public PostObservation PostedOnDay(int day) => this with
    {
        PostedOn = Days.ToIso(day),
        PostedAround = Days.Containing(Fields.UploadSeconds(Id) * 1000) == day ? Fields.UploadSeconds(Id) : (day + 0.5) * Days.DayMs / 1000,
    };

    public Evidence Evidence => Inferred ?? (Author is null ? Evidence.None : Ad ? Evidence.Advertiser : Author.Id is null ? Evidence.Handle : Evidence.AuthorId);
}
