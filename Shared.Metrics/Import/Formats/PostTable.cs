using Tracker.Metrics.Calendar;
using Tracker.Metrics.Import.Cells;
using Tracker.Metrics.Import.Guessing;
using Tracker.Metrics.Import.Plans;
using Tracker.Metrics.Import.Tables;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Metrics.Import.Formats;

/// <summary>Any list of posts with their lifetime counts, from TikTok or from another tool.</summary>
public sealed class PostTable : IImport
{
    private readonly Sheet _sheet;
    private readonly PostKeys _keys;
    private readonly PostDates _uploads;

    // Post times, then the times of reading: they are written alike, and the ids tell how.
    private readonly DateColumn _dates;

    public PostTable(Sheet sheet)
    {
        _sheet = sheet;
        _keys = new(sheet.Layout);
        _uploads = new([.. sheet.Grid.Sample.Select(_keys.IdOf)]);
        List<string> cells = [.. sheet.SampleOf("postTime"), .. sheet.SampleOf("readAt")];
        _dates = new(cells, sheet.Languages.Months, Plausibility);
    }

    public Clues Clues
    {
        get
        {
            if (!IsFromTikTok)
                return Clues.None;
            var handles = _sheet.Grid.Sample.Select(line => _keys.HandleOf(_keys.LinkOf(line)));
            return new(
                handles.OfType<string>().Distinct().ToList() is [var only] ? only : null,
                PostDates.DayFrom(ReadingDates.FirstOrDefault(), _uploads.Uploads.Max())
            );
        }
    }

    private IEnumerable<CellDate> ReadingDates => _dates.Read(null).Skip(_sheet.Sample.Count).OfType<CellDate>();

    /// <summary>By TikTok's own headers or, where they have been renamed, by Studio's date without a year.</summary>
    private bool IsFromTikTok
    {
        get
        {
            bool HasTikToksHeader(string role) =>
                _sheet.Layout.ColumnOf(role) is { } column && column.Known == role && column.Key != role;

            var isScraped = _sheet.Layout.ColumnOf("readAt")?.Word == Word.Read;
            return ReadingDates.Any(date => date.Year is null)
                || (HasTikToksHeader("url") && HasTikToksHeader("views") && !isScraped);
        }
    }

    public ImportPlan Plan(ImportContext context)
    {
        var isFromTikTok = IsFromTikTok;
        var kind =
            !isFromTikTok ? Say("A list of posts")
            : _sheet.Has("readAt") ? Say("Posts from Studio or Creator Center")
            : Say("Posts from Business Suite");
        var plan = new ImportPlan(kind, context);
        plan.AskAbout(_dates);
        if (_keys.HasDisplayNames && !_sheet.Has("account"))
        {
            plan.Preview.Warnings.Add(
                Say("Its links hold display names where handles belong, so they name no account.")
            );
        }

        var dateOf = _dates.Reader(context.Answers.DateOption);
        List<Day?> uploads = [.. _uploads.Uploads.Select(day => day <= context.LatestDay ? day : null)];
        var times = new ReadingTimes(_sheet, dateOf, uploads, isFromTikTok, context, plan.Preview);
        var details = new PostDetailCells(_sheet, dateOf, isFromTikTok);
        var rows = new PostRows(_sheet, _keys, times, details, uploads.Max(), isFromTikTok, context, plan);
        return plan.Streaming(_sheet.Rows, row => row.ReadInto(plan, () => rows.Read(row)));
    }

    private int Plausibility(CellDate?[] dates)
    {
        var rows = _sheet.Sample.Count;
        var ofPosts = _uploads.Nearness([.. dates.Take(rows)]);
        var ofCounts = _uploads.CountWithin(dates.Skip(rows), int.MaxValue);
        return ofPosts + ofCounts + DateColumn.Steps([.. dates.Skip(rows)]);
    }
}
