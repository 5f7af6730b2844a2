using Tracker.Metrics.Calendar;
using Tracker.Metrics.Import.Cells;
using Tracker.Metrics.Import.Guessing;
using Tracker.Metrics.Import.Plans;
using Tracker.Metrics.Import.Tables;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observations;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Metrics.Import.Formats;

/// <summary>Adds the rows of a table of posts to a plan, one by one.</summary>
/// <param name="newestUpload">The file cannot be older.</param>
public sealed class PostRows(
    Sheet sheet,
    PostKeys keys,
    ReadingTimes times,
    PostDetailCells details,
    Day? newestUpload,
    bool isFromTikTok,
    ImportContext context,
    ImportPlan plan
)
{
    private static readonly string[] AuthorRoles = ["followers", "following", "accountLikes", "videos"];

    private readonly ScrapedCounts _postCounts = new(sheet, CountArrays.PostNames, isExact: isFromTikTok);
    private readonly ScrapedCounts? _authorCounts = AuthorRoles.Any(sheet.Has) ? new(sheet, AuthorRoles) : null;
    private readonly Repeats _repeats = new(sheet, [.. CountArrays.PostNames, .. AuthorRoles, "readAt"]);

    // Ids alone make accounts without a name. That is worth it only to keep several authors apart.
    private readonly bool _hasSeveralAuthorIds = sheet.Layout.ColumnOf("accountId")?.Names.Count > 1;

    public void Read(Row row)
    {
        var link = keys.LinkOf(row.Line);
        var id = link?.Id ?? keys.IdAlone(row.Line) ?? throw Unidentified(row);
        var counts = CountsOf(row);
        var uploaded = PostIds.UploadTime(id, context.Now)?.ToMoment();
        var readAt = times.Of(row, uploaded?.Day);

        // Undated counts were read no earlier than the file's newest post was uploaded.
        var earliest = readAt
            ?? (newestUpload is { } day ? context.StartOf(day) : Moment.Min(context.Origin.ModifiedAt, context.Now));
        var at = Moment.Max(earliest, Moment.Min(uploaded ?? earliest, context.Now));
        var isUndated = readAt is null;
        var author = AuthorOf(row, link);
        if (!_repeats.IsRepeat(row) || !plan.TryExtend(id, at, counts, isUndated))
            plan.Add(details.Describe(new(id, at, Encounter.Opened, author, counts), row, link, uploaded), isUndated);
        _repeats.Note(row);

        if (author is not null && _authorCounts?.Of(row) is { } totals && totals.Any(count => count?.Value > 0))
            plan.Add(new AccountObservation(author, at, Encounter.Opened, totals), isUndated);
        if (!isUndated)
            plan.Cover(at.Day);
    }

    private Count?[] CountsOf(Row row)
    {
        var counts = _postCounts.Of(row);
        if (!counts.AnyKnown())
            throw new FileRefusedException(row.TakeLoss() ?? Say("It has no counts."));

        // Scrapers write 0 for views that the page did not show.
        if (!isFromTikTok && counts.Of(PostMetric.Views)?.Value == 0 && counts.Of(PostMetric.Likes)?.Value > 0)
            counts[(int)PostMetric.Views] = null;
        return counts;
    }

    private AccountRef? AuthorOf(Row row, CellLink? link)
    {
        var handle = (sheet.Has("account") ? PostCells.HandleIn(row.Text("account")) : null) ?? keys.HandleOf(link);
        var id = sheet.Has("accountId") ? NumericIds.ReadId(NumberCells.Id(row.Text("accountId"))) : null;
        if (handle is not null)
            return new(id, handle);

        plan.Preview.UsesGivenAccount = true;
        return id is not null && _hasSeveralAuthorIds && !context.IsAccountTyped ? new(id, null) : null;
    }

    private FileRefusedException Unidentified(Row row)
    {
        var id = row.Text("id").Trim();
        if (PostCells.IsDestroyedId(id) || NumberCells.IdAsWritten(id) is not null)
            return row.Fault("id", Expected.UnroundedPostId);
        if (PostCells.IsShortLink(row.Text("url")))
        {
            return new(
                Say("Its link is a short one, which does not hold the post's id. Open it, and copy the full link.")
            );
        }
        return sheet.Has("url") ? row.Fault("url", Expected.PostLink) : row.Fault("id", Expected.PostId);
    }
}
