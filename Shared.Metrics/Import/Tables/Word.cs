namespace Tracker.Metrics.Import.Tables;

/// <summary>What a header says, in whichever language. What it is taken for depends on the kind of table.</summary>
public enum Word
{
    None,
    Views,
    Likes,

    /// <summary>TikTok's word for a post's likes, and for the likes that an account has given.</summary>
    Diggs,

    /// <summary>TikTok's word for the likes that an account has received.</summary>
    Hearts,
    Comments,
    Shares,

    /// <summary>Shares in yt-dlp's files, and a count of its own beside shares.</summary>
    Reposts,
    Saves,
    Followers,
    Following,
    Videos,
    ProfileViews,
    Id,
    Link,
    Handle,

    /// <summary>A handle in some files, and a display name in others.</summary>
    Name,
    Caption,
    Title,
    Duration,
    Format,
    SoundId,
    SoundTitle,

    /// <summary>A date that does not say of what.</summary>
    Date,
    Posted,
    Read,
    Updated,
    Hour,
    Active,
    Gender,
    Country,
    Percentage,
}

/// <param name="IsOfAuthor">The header has a word such as "author" or "user" too.</param>
public sealed record HeaderSense(Word Word, bool IsOfAuthor);
