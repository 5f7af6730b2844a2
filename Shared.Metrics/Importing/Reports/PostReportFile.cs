using Tracker.Metrics.Calendar;
using Tracker.Metrics.Importing.Cells;
using Tracker.Metrics.Importing.Tables;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observing;
using Tracker.Metrics.Readers;

namespace Tracker.Metrics.Importing.Reports;

/// <summary>A list of posts with their lifetime counts: Studio's Content, and the video reports of Creator Center and Business Suite.</summary>
public sealed class PostReportFile : IImport
{
    private const int LongestScheduleDays = 31;

    private readonly string _kind;
    private readonly Sheet _sheet;
    private readonly List<TikTokAddress> _links;
    private readonly int _newestUpload;

    // Post times, then the times of the download: they are written alike, and the ids tell how.
    private readonly DateColumn _dates;

    private PostReportFile(string kind, Sheet sheet, MonthNames months)
    {
        _kind = kind;
        _sheet = sheet;
        _links = [.. sheet.Cells("url").Select(TikTokAddress.Parse)];
        _newestUpload = _links.Aggregate(0, (newest, link) => Math.Max(newest, UploadDay(link)));
        _dates = new([.. sheet.Cells("postTime"), .. sheet.Cells("time")], months, dates => Enumerable.Range(0, _links.Count).Count(
            row => dates[row] is { } date && (date.Dated ?? date.EarliestFrom(UploadDay(_links[row]) - 1)) - UploadDay(_links[row]) is >= -1 and <= LongestScheduleDays));
    }

    public Clues Clues => new(
        _links.Select(HandleOf).OfType<string>().Distinct().ToList() is { Count: 1 } handles ? handles[0] : null,
        _dates.Read(null).Skip(_links.Count).OfType<CellDate>().Select(date => date.Dated ?? (int?)date.EarliestFrom(_newestUpload - 1)).FirstOrDefault());

    public static IImport Open(string kind, Sheet sheet, MonthNames months) => new PostReportFile(kind, sheet, months);

    public ImportPlan Plan(ImportContext context)
    {
        var plan = _sheet.StartPlan(_kind, context);
        plan.AskAbout(_dates);
        var dates = _dates.Read(context.Answers.DateOption);
        if (!_sheet.Has("time") && _links.Count > 0)
            plan.Preview.DayGuess = DayGuesses.OfUndated(_newestUpload > 0 ? _newestUpload : null, context);
        for (var index = 0; index < _links.Count; index++)
        {
            var (row, link, posted, downloaded) = (_sheet.Rows[index], _links[index], dates[index], dates[_links.Count + index]);
            plan.Take(row.Number, () =>
            {
                row.CheckWidth();
                var id = link.PostId ?? throw row.Fault("url", "a link to a post");
                var counts = CountArrays.PostNames.Select(row.Count).ToArray();
                var at = Math.Max(ReadAt(row, downloaded, context, plan.Preview), Math.Min(Fields.UploadSeconds(id) * 1000, context.Now));
                var caption = _sheet.Has("caption") ? Fields.Clip(row.Text("caption")) : null;
                var post = new PostObservation(id, at, Encounter.Opened, AccountRef.Of(null, HandleOf(link)), counts) { Caption = caption, Hashtags = Hashtags.InCaption(caption), Photo = link.IsPhoto ? true : null };
                plan.Posts.Add(WithPostTime(post, posted, UploadDay(link)));
                plan.Cover(Days.Containing(at));
            });
        }

        return plan;
    }

    // In 2024 every link read @undefined.
    private static string? HandleOf(TikTokAddress link) => link.Handle == "undefined" ? null : link.Handle;

    private static int UploadDay(TikTokAddress link) => Days.Containing(Fields.UploadSeconds(link.PostId ?? "") * 1000);

    private double ReadAt(Row row, CellDate? downloaded, ImportContext context, FilePreview preview)
    {
        if (!_sheet.Has("time"))
            return Refined(preview.DayGuess?.Day ?? context.Today, context);
        var date = downloaded ?? throw row.Fault("time", "a date");

        // A year that cannot be right is one that a spreadsheet added.
        if (date is { Dated: { } day, Moment: { } moment } && day >= _newestUpload - 1 && day <= context.LatestDay)
            return moment <= context.Now ? moment : context.StartOf(day);
        preview.DayGuess = DayGuesses.OfSnapshot(date, _newestUpload, context);
        return preview.DayGuess.Day <= context.LatestDay ? Refined(preview.DayGuess.Day, context) : throw row.Fault("time", "a day between its newest post and today");
    }

    private static double Refined(int day, ImportContext context) =>
        context.Origin is { PackedAt: { } packed } origin && origin.PackedOn == day && packed <= context.Now ? packed : context.StartOf(day);

    // Only Business Suite's times are known to be UTC. The others give the day, and the id gives the year.
    private PostObservation WithPostTime(PostObservation post, CellDate? posted, int uploadDay) => posted switch
    {
        null => post,
        { TimeMs: not null, Moment: { } moment } when !_sheet.Has("time") => post with { PostedAt = Math.Round(moment / 1000) },
        { Dated: { } day } when day - uploadDay is >= -1 and < 365 => post.PostedOnDay(day),
        _ => uploadDay > 0 ? post.PostedOnDay(posted.EarliestFrom(uploadDay - 1)) : post,
    };
}
