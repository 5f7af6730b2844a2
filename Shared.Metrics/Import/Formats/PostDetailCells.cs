using Tracker.Metrics.Calendar;
using Tracker.Metrics.Import.Cells;
using Tracker.Metrics.Import.Tables;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Texts;

namespace Tracker.Metrics.Import.Formats;

/// <summary>Reads what a row says of a post besides its counts.</summary>
public sealed class PostDetailCells(Sheet sheet, Func<string, CellDate?> dateOf, bool isFromTikTok)
{
    private const int LongestDraftDays = 365;

    private readonly bool _isFormatFlag = sheet.Layout.ColumnOf("photo")?.Key.StartsWith('i') == true;

    // An upload takes this long at most, so a time that is as near to the id's is in UTC.
    private static Duration Upload => Duration.FromMinutes(10);

    public PostObservation Describe(PostObservation post, Row row, CellLink? link, Moment? uploaded)
    {
        // A scraper leaves a cell empty where it has failed, too.
        var hasCaption = sheet.Has("caption") && (isFromTikTok || !NumberCells.IsMissing(row.Text("caption")));
        var caption = hasCaption ? LongTexts.Clip(row.Text("caption")) : null;
        var soundTitle = LongTexts.Clip(row.Text("soundTitle").Trim());
        var described = post with
        {
            Caption = caption,
            Hashtags = isFromTikTok ? Hashtags.InCaption(caption) : DetailCells.HashtagsIn(caption),
            Photo = link?.IsPhoto == true ? true : DetailCells.IsPhoto(row.Text("photo"), _isFormatFlag),
            DurationSeconds = sheet.Has("durationSeconds") ? DetailCells.Seconds(row.Text("durationSeconds")) : null,
            Sound =
                sheet.Has("soundId") && NumberCells.Id(row.Text("soundId")) is { } sound
                    ? new(sound, soundTitle == "" ? null : soundTitle)
                    : null,
        };
        var posted = dateOf(row.Text("postTime").Trim()) ?? row.Lose<CellDate>("postTime", Expected.Date);
        return posted is null ? described : WithPostTime(described, posted, uploaded);
    }

    // A time in an unknown zone gives only the day, and the id gives the year.
    private PostObservation WithPostTime(PostObservation post, CellDate posted, Moment? uploaded)
    {
        if (posted is { Time: not null, At: { } at } && IsUtc(posted, at, uploaded))
            return post with { PostedAt = UnixTime.Of(at).Rounded() };

        // In TikTok's files, a year that cannot be right is one that a spreadsheet added.
        var isPossible = posted.Dated - uploaded?.Day is >= -1 and < LongestDraftDays;
        if (posted.Dated is { } day && (isPossible || !isFromTikTok))
            return post.PostedOnDay(day);
        return uploaded is { } known ? post.PostedOnDay(posted.EarliestFrom(known.Day - 1)) : post;
    }

    // Of TikTok's files, only Business Suite's have times in UTC. They are the ones without a time of reading.
    private bool IsUtc(CellDate posted, Moment at, Moment? uploaded) =>
        posted.HasZone || (isFromTikTok ? !sheet.Has("readAt") : (at - uploaded)?.Abs() <= Upload);
}
