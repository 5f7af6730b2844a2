using Tracker.Metrics.Importing.Cells;
using Tracker.Metrics.Importing.Tables;
using Tracker.Metrics.Observing;

namespace Tracker.Metrics.Importing.Reports;

/// <summary>Any table with a row for each day and a column for each metric.</summary>
public sealed class DailyReport(string kind, Sheet sheet, DateColumn dates) : IImport
{
    // Keeps a stray date from making a run of thousands of empty days.
    private const int LongestRunDays = 400;

    public Clues Clues => Clues.None;

    public static IImport Open(string kind, Sheet sheet, MonthNames months) => new DailyReport(kind, sheet, new(sheet.Cells("date"), months, DateColumn.Steps));

    public ImportPlan Plan(ImportContext context)
    {
        var plan = sheet.StartPlan(kind, context);
        plan.AskAbout(dates);
        var days = DayGuesses.OfRows(dates.Read(context.Answers.DateOption), context, plan.Preview);
        string[] metrics = [.. DailySeries.Metrics.Where(sheet.Has)];
        var entries = new Dictionary<string, DayEntry>();
        for (var index = 0; index < days.Length; index++)
        {
            var (row, day) = (sheet.Rows[index], days[index]);
            plan.Take(row.Number, () => Add(entries, row, Read(row, day, metrics, context), plan));
        }

        foreach (var account in entries.Values.OrderBy(entry => entry.Day).GroupBy(entry => entry.OwnerKey).Select(account => account.ToList()))
        {
            var (first, at) = (account[0].Day, context.StartOf(account[^1].Day));
            foreach (var run in account.GroupBy(entry => $"{entry.IsProvisional}/{(entry.Day - first) / LongestRunDays}"))
                plan.AddFigures(account[0].Owner, at, SeriesOf([.. run], metrics, at), []);
        }

        return plan;
    }

    private static DayEntry Read(Row row, int? day, string[] metrics, ImportContext context)
    {
        row.CheckWidth();
        if (day is not { } known || known > context.LatestDay)
            throw row.Fault("date", day is null ? "a date" : "in the past");
        return new(OwnCells.Account(row), known, OwnCells.Flag(row, "provisional") == true, [.. metrics.Select(row.WholeNumber)]);
    }

    private static void Add(Dictionary<string, DayEntry> entries, Row row, DayEntry entry, ImportPlan plan)
    {
        plan.Cover(entry.Day);
        var key = $"{entry.OwnerKey}/{entry.Day}";

        // Beside "undefined", the zeros in the other cells are no counts either.
        if (entry.Values.All(value => value is null) || (row.Text("followers") + row.Text("uniqueViewers")).Trim().ToLowerInvariant() == "undefined")
            plan.Skip(row.Number, "TikTok had no figures for that day.");
        else if (entries.ContainsKey(key))
            plan.Skip(row.Number, "A row above has the same day.");
        else
            entries[key] = entry;
    }

    private static double?[] Differences(double?[] values) => [.. values.Select((value, index) => index == 0 ? null : value - values[index - 1])];

    private List<DailySeries> SeriesOf(List<DayEntry> run, string[] metrics, double at)
    {
        var series = new List<DailySeries>();
        for (var position = 0; position < metrics.Length; position++)
        {
            var values = new double?[run[^1].Day - run[0].Day + 1];
            foreach (var entry in run)
                values[entry.Day - run[0].Day] = entry.Values[position];
            series.Add(new(metrics[position], run[0].Day, run[0].IsProvisional ? 1 : 0, values, at) { ZeroMayBeUnknown = true });

            // The file's own differences sometimes describe the next day.
            if (metrics[position] == "followers" && sheet.Has("followerDifference"))
                series.Add(series[^1] with { Metric = "netFollowers", Values = Differences(values) });
        }

        return [.. series.Where(one => one.Values.Any(value => value is not null))];
    }

    private sealed record DayEntry(AccountRef? Owner, int Day, bool IsProvisional, double?[] Values)
    {
        public string OwnerKey => $"{Owner?.Id}/{Owner?.Handle}";
    }
}
