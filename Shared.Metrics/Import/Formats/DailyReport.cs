using Tracker.Metrics.Calendar;
using Tracker.Metrics.Import.Cells;
using Tracker.Metrics.Import.Guessing;
using Tracker.Metrics.Import.Plans;
using Tracker.Metrics.Import.Tables;
using Tracker.Metrics.Observations;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Metrics.Import.Formats;

/// <summary>Any table with a row for each day and a column for each metric.</summary>
public sealed class DailyReport(Sheet sheet) : IImport
{
    // Keeps a stray date from making a run of thousands of empty days.
    private const int LongestRunDays = 400;

    // Longer than the name of a weekday.
    private const int ShortestSubject = 10;

    private readonly List<Row> _rows = [.. sheet.Rows];

    public Clues Clues => Clues.None;

    private DateColumn Dates =>
        field ??= new([.. _rows.Select(row => row.Text("date"))], sheet.Languages.Months, DateColumn.Steps);

    private string Kind =>
        sheet.Has("provisional") ? Say("Tracker's daily figures")
        : sheet.Has("views") ? Say("Daily overview")
        : sheet.Has("uniqueViewers") ? Say("Daily viewers")
        : sheet.Has("reachedAudience") ? Say("Daily audience from Business Suite")
        : sheet.Has("followers") ? Say("Daily followers")
        : Say("Daily figures");

    /// <summary>
    /// A list of posts that is kept by hand has dates, views and likes too. Its days have gaps, or it says what each
    /// post was about.
    /// </summary>
    public static bool MayBeOfPosts(Sheet sheet)
    {
        if (AccountColumns.IsFromStudio(sheet.Grid) || sheet.Has("provisional") || sheet.Has("followers"))
            return false;
        var days = new DateColumn(sheet.SampleOf("date"), sheet.Languages.Months, DateColumn.Steps)
            .Read(null)
            .OfType<CellDate>()
            .Distinct()
            .OrderBy(date => date.Year)
            .ThenBy(date => date.Month)
            .ThenBy(date => date.DayOfMonth)
            .ToArray();
        bool IsSubject(GridColumn column) =>
            sheet.Layout.IsFree(column)
            && column.Names.Count > Math.Max(1, sheet.Sample.Count * 0.8)
            && !column.Mostly(cell => NumberCells.Fractional(cell) is not null || cell.Length < ShortestSubject);
        return DateColumn.Steps([.. days]) * 2 < days.Length - 1 || sheet.Grid.Columns.Any(IsSubject);
    }

    public ImportPlan Plan(ImportContext context)
    {
        var plan = new ImportPlan(Kind, context);
        plan.AskAbout(Dates);
        var days = DayGuesses.OfRows(Dates.Read(context.Answers.DateOption), context, plan.Preview);
        string[] metrics = [.. DailySeries.Metrics.Where(sheet.Has)];
        var entries = new Dictionary<string, DayEntry>();
        var owner = sheet.Owner;
        foreach (var (row, day) in _rows.Zip(days))
            row.ReadInto(plan, () => Add(entries, row, Read(row, day, metrics, owner, context), plan));

        foreach (var account in entries.Values.OrderBy(entry => entry.Day).GroupBy(entry => entry.OwnerKey))
        {
            var first = account.First();
            var at = context.StartOf(account.Last().Day);
            foreach (
                var run in account.GroupBy(entry => (entry.IsProvisional, (entry.Day - first.Day) / LongestRunDays))
            )
            {
                plan.AddFigures(first.Owner, at, SeriesOf([.. run], metrics, at), []);
            }
        }

        return plan;
    }

    private DayEntry Read(Row row, Day? day, string[] metrics, AccountRef? owner, ImportContext context)
    {
        if (day is not { } known || known > context.LatestDay)
            throw row.Fault("date", day is null ? Expected.Date : Expected.Past);
        var account = OwnCells.Account(row) ?? owner;
        if (account is null && sheet.Layout.ColumnOf("account")?.Names.Count > 1 && !sheet.Has("provisional"))
            throw row.Fault("account", Expected.Handle);
        return new(account, known, OwnCells.Flag(row, "provisional") == true, [.. metrics.Select(row.WholeNumber)]);
    }

    private static void Add(Dictionary<string, DayEntry> entries, Row row, DayEntry entry, ImportPlan plan)
    {
        plan.Cover(entry.Day);
        var key = $"{entry.OwnerKey}/{entry.Day}";

        // Beside "undefined", the zeros in the other cells are no counts either.
        var isUndefined = (row.Text("followers") + row.Text("uniqueViewers")).Trim().ToLowerInvariant() == "undefined";
        if (isUndefined || entry.Values.All(value => value is null))
            plan.Skip(row.Number, row.TakeLoss() ?? Say("TikTok had no figures for that day."));
        else if (!entries.TryAdd(key, entry))
            plan.Skip(row.Number, Say("A row above has the same day."));
    }

    private static double?[] Differences(double?[] values) =>
        [.. values.Select((value, index) => index == 0 ? null : value - values[index - 1])];

    private List<DailySeries> SeriesOf(List<DayEntry> run, string[] metrics, Moment at)
    {
        var series = new List<DailySeries>();
        for (var position = 0; position < metrics.Length; position++)
        {
            var values = new double?[run[^1].Day - run[0].Day + 1];
            foreach (var entry in run)
                values[entry.Day - run[0].Day] = entry.Values[position];
            series.Add(
                new(metrics[position], run[0].Day, run[0].IsProvisional ? 1 : 0, values, at) { ZeroMayBeUnknown = true }
            );

            // The file's own differences sometimes describe the next day.
            if (metrics[position] == "followers" && !sheet.Has("netFollowers") && !sheet.Has("newFollowers"))
                series.Add(series[^1] with { Metric = "netFollowers", Values = Differences(values) });
        }

        return [.. series.Where(one => one.Values.Any(value => value is not null))];
    }

    private sealed record DayEntry(AccountRef? Owner, Day Day, bool IsProvisional, double?[] Values)
    {
        public string OwnerKey => $"{Owner?.Id}/{Owner?.Handle}";
    }
}
