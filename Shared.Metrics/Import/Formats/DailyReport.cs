using Tracker.Metrics.Calendar;
using Tracker.Metrics.Import.Cells;
using Tracker.Metrics.Import.Plans;
using Tracker.Metrics.Import.Tables;
using Tracker.Metrics.Observations;

namespace Tracker.Metrics.Import.Formats;

/// <summary>Any table with a row for each day and a column for each metric.</summary>
public sealed class DailyReport(string kind, Sheet sheet, DateColumn dates) : IImport
{
    // Keeps a stray date from making a run of thousands of empty days.
    private const int LongestRunDays = 400;

    public Clues Clues => Clues.None;

    public static IImport Open(string kind, Sheet sheet, MonthNames months) =>
        new DailyReport(kind, sheet, new(sheet.Cells("date"), months, DateColumn.Steps));

    public ImportPlan Plan(ImportContext context)
    {
        var plan = sheet.StartPlan(kind, context);
        plan.AskAbout(dates);
        var days = DayGuesses.OfRows(dates.Read(context.Answers.DateOption), context, plan.Preview);
        string[] metrics = [.. DailySeries.Metrics.Where(sheet.Has)];
        var entries = new Dictionary<string, DayEntry>();
        var owner = sheet.Owner;
        for (var index = 0; index < days.Length; index++)
        {
            var row = sheet.Rows[index];
            var day = days[index];
            plan.Take(row.Number, () => Add(entries, row, Read(row, day, metrics, owner, context), plan));
        }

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

    private static DayEntry Read(Row row, Day? day, string[] metrics, AccountRef? owner, ImportContext context)
    {
        row.CheckWidth();
        if (day is not { } known || known > context.LatestDay)
            throw row.Fault("date", day is null ? "a date" : "in the past");
        return new(
            OwnCells.Account(row) ?? owner,
            known,
            OwnCells.Flag(row, "provisional") == true,
            [.. metrics.Select(row.WholeNumber)]
        );
    }

    private static void Add(Dictionary<string, DayEntry> entries, Row row, DayEntry entry, ImportPlan plan)
    {
        plan.Cover(entry.Day);
        var key = $"{entry.OwnerKey}/{entry.Day}";

        // Beside "undefined", the zeros in the other cells are no counts either.
        var isUndefined = (row.Text("followers") + row.Text("uniqueViewers")).Trim().ToLowerInvariant() == "undefined";
        if (isUndefined || entry.Values.All(value => value is null))
            plan.Skip(row.Number, "TikTok had no figures for that day.");
        else if (!entries.TryAdd(key, entry))
            plan.Skip(row.Number, "A row above has the same day.");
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
            if (metrics[position] == "followers" && sheet.Has("followerDifference"))
                series.Add(series[^1] with { Metric = "netFollowers", Values = Differences(values) });
        }

        return [.. series.Where(one => one.Values.Any(value => value is not null))];
    }

    private sealed record DayEntry(AccountRef? Owner, Day Day, bool IsProvisional, double?[] Values)
    {
        public string OwnerKey => $"{Owner?.Id}/{Owner?.Handle}";
    }
}
