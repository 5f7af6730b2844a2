using Tracker.Metrics.Calendar;
using Tracker.Metrics.Import.Cells;
using Tracker.Metrics.Import.Plans;
using Tracker.Metrics.Import.Tables;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Texts;

namespace Tracker.Metrics.Import.Formats;

/// <summary>
/// A list of posts with their lifetime counts: Studio's Content, and the video reports of Creator Center and Business
/// Suite.
/// </summary>
public sealed class PostReportFile : IImport
{
    private const int LongestScheduleDays = 31;

    private readonly string _kind;
    private readonly Sheet _sheet;
    private readonly List<TikTokAddress> _links;

    // Post times, then the times of the download: they are written alike, and the ids tell how.
    private readonly DateColumn _dates;

    private PostReportFile(string kind, Sheet sheet, MonthNames months)
    {
        _kind = kind;
        _sheet = sheet;
        _links = [.. sheet.Cells("url").Select(TikTokAddress.Parse)];
        _dates = new([.. sheet.Cells("postTime"), .. sheet.Cells("time")], months, CountNearUpload);
    }

    public Clues Clues
    {
        get
        {
            var handles = _links.Select(HandleOf).OfType<string>().Distinct().ToList();
            var newestUpload = _links.Max(UploadDay);
            var downloads = _dates.Read(null).Skip(_links.Count).OfType<CellDate>();
            return new(
                handles is [var only] ? only : null,
                downloads.Select(date => DayFrom(date, newestUpload)).FirstOrDefault()
            );
        }
    }

    public static IImport Open(string kind, Sheet sheet, MonthNames months) => new PostReportFile(kind, sheet, months);

    public ImportPlan Plan(ImportContext context)
    {
        var plan = _sheet.StartPlan(_kind, context);
        plan.AskAbout(_dates);
        var dates = _dates.Read(context.Answers.DateOption);
        CheckTimeIsOfDownload(dates);
        var uploads = _links.Select(link => PostIds.UploadTime(link.PostId ?? "", context.Now)?.ToMoment()).ToList();
        var newestUpload = uploads.Max()?.Day;
        if (!_sheet.Has("time") && _links.Count > 0)
            plan.Preview.DayGuess = DayGuesses.OfUndated(newestUpload, context);

        void Read(int index)
        {
            var row = _sheet.Rows[index];
            var link = _links[index];
            row.CheckWidth();
            var id = link.PostId ?? throw row.Fault("url", "a link to a post");
            var counts = CountArrays.PostNames.Select(row.Count).ToArray();
            var readAt = ReadAt(row, dates[_links.Count + index], newestUpload, context, plan.Preview);
            var at = uploads[index] is { } uploaded ? Moment.Max(readAt, Moment.Min(uploaded, context.Now)) : readAt;
            var caption = _sheet.Has("caption") ? LongTexts.Clip(row.Text("caption")) : null;
            var post = new PostObservation(id, at, Encounter.Opened, AccountRef.Of(null, HandleOf(link)), counts)
            {
                Caption = caption,
                Hashtags = Hashtags.InCaption(caption),
                Photo = link.IsPhoto ? true : null,
            };
            plan.Posts.Add(WithPostTime(post, dates[index], uploads[index]?.Day));
            plan.Cover(at.Day);
        }

        foreach (var (index, row) in _sheet.Rows.Index())
            plan.Take(row.Number, () => Read(index));
        return plan;
    }

    // In 2024 every link read @undefined.
    private static string? HandleOf(TikTokAddress link) => link.Handle == "undefined" ? null : link.Handle;

    private static Day? UploadDay(TikTokAddress link) => PostIds.UploadTime(link.PostId ?? "")?.ToMoment().Day;

    /// <summary>A date without a year is the first such day from an upload on.</summary>
    private static Day? DayFrom(CellDate date, Day? uploadDay) =>
        date.Dated ?? (uploadDay is { } day ? date.EarliestFrom(day - 1) : null);

    private int CountNearUpload(CellDate?[] dates)
    {
        static bool IsNear(CellDate? date, Day? uploadDay) =>
            date is not null && DayFrom(date, uploadDay) - uploadDay is >= -1 and <= LongestScheduleDays;
        return _links.Where((link, row) => IsNear(dates[row], UploadDay(link))).Count();
    }

    // In other tools' tables "Time" is when the post went out, and lifetime counts must not be dated to then.
    private void CheckTimeIsOfDownload(CellDate?[] dates)
    {
        bool IsUploadDay(int row) => dates[_links.Count + row]?.Dated - UploadDay(_links[row]) is >= -1 and <= 1;
        var hasSeveralTimes = _sheet.Cells("time").Distinct().Count() > 1;
        if (hasSeveralTimes && !_sheet.Has("postTime") && Enumerable.Range(0, _links.Count).All(IsUploadDay))
        {
            throw new FileRefusedException(
                "Its column “Time” says when each post went out, where Studio's says when the counts were read. "
                    + "Tracker cannot read such a table yet."
            );
        }
    }

    private Moment ReadAt(Row row, CellDate? downloaded, Day? newestUpload, ImportContext context, FilePreview preview)
    {
        if (!_sheet.Has("time"))
            return Refined(preview.DayGuess?.Day ?? context.Today, context);
        var date = downloaded ?? throw row.Fault("time", "a date");

        // A year that cannot be right is one that a spreadsheet added.
        var isTooEarly = date.Dated < newestUpload - 1;
        if (date is { Dated: { } day, At: { } moment } && !isTooEarly && day <= context.LatestDay)
            return moment <= context.Now ? moment : context.StartOf(day);
        preview.DayGuess = DayGuesses.OfSnapshot(date, newestUpload, context);
        return preview.DayGuess.Day <= context.LatestDay
            ? Refined(preview.DayGuess.Day, context)
            : throw row.Fault("time", "a day between its newest post and today");
    }

    private static Moment Refined(Day day, ImportContext context) =>
        context.Origin is { PackedAt: { } packed } origin && origin.PackedOn == day && packed <= context.Now
            ? packed
            : context.StartOf(day);

    // Only Business Suite's times are known to be UTC. The others give the day, and the id gives the year.
    private PostObservation WithPostTime(PostObservation post, CellDate? posted, Day? uploadDay) =>
        posted switch
        {
            null => post,
            { Time: not null, At: { } at } when !_sheet.Has("time") => post with
            {
                PostedAt = UnixTime.Of(at).Rounded(),
            },
            { Dated: { } day } when day - uploadDay is >= -1 and < 365 => post.PostedOnDay(day),
            _ => uploadDay is { } uploaded ? post.PostedOnDay(posted.EarliestFrom(uploaded - 1)) : post,
        };
}
