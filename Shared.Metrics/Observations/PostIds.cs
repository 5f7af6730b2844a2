using Tracker.Metrics.Calendar;
using Tracker.Metrics.Numbers;

namespace Tracker.Metrics.Observations;

/// <summary>What a post's id tells of its upload.</summary>
public static class PostIds
{
    // In Unix seconds. 2014, when the first posts were made on what became TikTok.
    private const double EarliestUpload = 1_388_534_400;

    /// <summary>The start of 2017, by when every post with a short id had been made.</summary>
    public static Moment ShortIdsEnded => new(1_483_228_800_000);

    // A file may date a reading at the start of its day, or in another zone.
    private static Duration Slack => Duration.FromDays(1);

    /// <summary>
    /// The top 32 bits of a post's id are the time of its upload. Null for an id that holds none: the short ids from
    /// before 2016 would give 1970.
    /// </summary>
    public static UnixTime? UploadTime(string postId) =>
        TopBits(postId) is >= EarliestUpload and <= int.MaxValue and { } seconds ? new(seconds) : null;

    /// <summary>An id whose time lies after the post was seen holds no time either.</summary>
    public static UnixTime? UploadTime(string postId, Moment seenAt) =>
        UploadTime(postId) is { } uploaded && uploaded.ToMoment() <= seenAt + Slack ? uploaded : null;

    /// <summary>Without a post time, that of the upload is used: good for ages, not for hours of the day.</summary>
    public static Moment? Publication(string postId, UnixTime? postedAt, Moment firstSeen) =>
        (postedAt is { Seconds: > 0 } ? postedAt : UploadTime(postId, firstSeen))?.ToMoment();

    public static bool IsShort(string postId) => TopBits(postId) < EarliestUpload;

    /// <summary>Rises with the time of upload, also where it is no time. It is part of a stored index.</summary>
    public static double OrderOfId(string postId) => TopBits(postId) is < 1e10 and { } top ? top : 0;

    private static double? TopBits(string postId) =>
        Digits.Parse(postId) is { } id ? Math.Floor(id / 4_294_967_296) : null;
}
