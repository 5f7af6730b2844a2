using Tracker.Metrics.Calendar;
using Tracker.Metrics.Import.Cells;
using Tracker.Metrics.Import.Tables;
using Tracker.Metrics.Observations;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Metrics.Import.Guessing;

/// <summary>Tells the date of a post from the date of its counts, by the time of upload that its id holds.</summary>
/// <param name="ids">One for each line of the sample.</param>
public sealed class PostDates(List<string?> ids)
{
    private const int LongestScheduleDays = 31;
    private const double Most = 0.6;
    private const double Few = 0.2;

    private readonly List<Day?> _uploads = [.. ids.Select(id => PostIds.UploadTime(id ?? "")?.ToMoment().Day)];

    private enum Dating
    {
        Neither,
        Post,
        Counts,
        Unclear,
    }

    public List<Day?> Uploads => _uploads;

    /// <summary>A date without a year is the first such day from an upload on.</summary>
    public static Day? DayFrom(CellDate? date, Day? upload) =>
        date?.Dated ?? (upload is { } day ? date?.EarliestFrom(day - 1) : null);

    /// <summary>How many dates lie from the day before their post's upload to some days after it.</summary>
    public int CountWithin(IEnumerable<CellDate?> dates, int mostDays) =>
        dates.Where((date, row) => DaysAfterUpload(date, row) is >= -1 and var days && days <= mostDays).Count();

    /// <summary>How well dates fit as those of the posts, which mostly go out at once.</summary>
    public int Nearness(CellDate?[] dates) => CountWithin(dates, 1) + CountWithin(dates, LongestScheduleDays);

    public void Assign(Layout layout, Grid grid, MonthNames months)
    {
        var judged = new List<(GridColumn Column, CellDate?[] Dates, Dating Dating)>();
        foreach (var column in DateCandidates.In(grid).Where(layout.IsFree))
        {
            if (DateCandidates.Read(column, months, Nearness) is { } dates)
                judged.Add((column, dates, Judge(column, dates, grid)));
        }

        var ofPost = judged
            .Where(one => one.Dating == Dating.Post)
            .OrderByDescending(one => Nearness(one.Dates))
            .ThenByDescending(one => one.Dates.Any(date => date?.HasZone == true));
        layout.Give("postTime", ofPost.Select(one => one.Column).FirstOrDefault());

        var ofCounts = judged.Where(one => one.Dating == Dating.Counts).ToList();
        var named = ofCounts.Where(one => one.Column.Word == Word.Read).Concat(ofCounts).ToList();
        layout.Give("readAt", named.Select(one => one.Column).FirstOrDefault());

        var unclear = judged.Where(one => one.Dating == Dating.Unclear && !layout.Has("readAt"));
        layout.Ask(unclear.Select(one => one.Column), column =>
            Say("“{column}” may say when a post went out, or when its counts were read.", column.Label)
        );
    }

    private int? DaysAfterUpload(CellDate? date, int row) => DayFrom(date, _uploads[row]) - _uploads[row];

    private Dating Judge(GridColumn column, CellDate?[] dates, Grid grid)
    {
        var ages = dates.Select(DaysAfterUpload).OfType<int>().ToList();
        double ShareOf(Func<int, bool> test) => ages.Count(test) / Math.Max(1.0, ages.Count);

        var isStudios = column.Known == "time" && (grid.HasKnown("postTime") || dates.All(date => date?.Year is null));
        if (column.Word == Word.Posted)
            return Dating.Post;
        if (column.Word == Word.Read || isStudios)
            return Dating.Counts;
        if (ages.Count == 0 || ShareOf(age => age < -1) > Few)
            return Dating.Neither;
        if (column.Word == Word.Updated || ChangesWithinPosts(column))
            return Dating.Counts;
        if (ShareOf(age => age <= 1) >= Most)
            return Dating.Post;

        var isAfterAll = column.Names.Count == 1 || dates.Min(date => date?.Dated) >= _uploads.Max() - 1;
        var isLongAfter = ShareOf(age => age > LongestScheduleDays) >= Most;
        return (isAfterAll && ages.Count > 1) || isLongAfter ? Dating.Counts : Dating.Unclear;
    }

    // A post goes out only once.
    private bool ChangesWithinPosts(GridColumn column)
    {
        var repeated = ids.Index()
            .Where(row => row.Item is not null)
            .GroupBy(row => row.Item!, row => column.Cells[row.Index])
            .Where(cells => cells.Count() > 1)
            .ToList();
        return repeated.Count(cells => cells.Distinct().Count() > 1) * 2 > repeated.Count;
    }
}
