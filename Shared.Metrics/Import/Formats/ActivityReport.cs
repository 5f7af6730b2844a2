using Tracker.Metrics.Calendar;
using Tracker.Metrics.Import.Cells;
using Tracker.Metrics.Import.Plans;
using Tracker.Metrics.Import.Tables;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Metrics.Import.Formats;

/// <summary>Active followers, with a row for each hour of each day.</summary>
public sealed class ActivityReport(Sheet sheet) : IImport
{
    private readonly List<Row> _rows = [.. sheet.Rows];

    public Clues Clues => Clues.None;

    private DateColumn Dates =>
        field ??= new([.. _rows.Select(row => row.Text("date"))], sheet.Languages.Months, DateColumn.Steps);

    public ImportPlan Plan(ImportContext context)
    {
        var plan = new ImportPlan(Say("Follower activity"), context);
        plan.AskAbout(Dates);
        var days = DayGuesses.OfRows(Dates.Read(context.Answers.DateOption), context, plan.Preview);

        // Until 2022 hours were counted from 1.
        var firstHour = _rows.Any(row => HourOf(row.Text("hour")) == 24) ? 1 : 0;
        var cells = new List<HourCell>();
        foreach (var (row, day) in _rows.Zip(days))
        {
            row.ReadInto(plan, () =>
            {
                var hour = HourOf(row.Text("hour")) - firstHour is { } known and >= 0 and < 24
                    ? (int)known
                    : throw row.Fault("hour", Expected.Hour);
                cells.Add(
                    new(
                        row.Number,
                        day ?? throw row.Fault("date", Expected.Date),
                        hour,
                        row.WholeNumber("activeFollowers")
                    )
                );
                plan.Cover(cells[^1].Day);
            });
        }

        if (WholeDays(cells, plan) is { Length: > 0 } hours)
        {
            var at = context.StartOf(plan.Preview.LastDay ?? Day.Epoch);
            plan.AddFigures(
                sheet.Owner,
                at,
                [],
                [new("followerHours", null, at) { Hours = hours, ZoneUnknown = true }]
            );
        }

        return plan;
    }

    private static double? HourOf(string cell) => NumberCells.WholeNumber(cell.Split(':')[0]);

    // The hours that TikTok has not counted yet are zeros, which would pull their means down.
    private static double[][] WholeDays(List<HourCell> cells, ImportPlan plan)
    {
        var lastCounted = cells.Where(cell => cell.Active > 0).Max(cell => (Moment?)cell.End);
        var whole = new List<double[]>();
        foreach (var day in cells.GroupBy(cell => cell.Day).OrderBy(day => day.Key))
        {
            var hours = new double?[24];
            foreach (var cell in day)
                hours[cell.Hour] = cell.Active;
            var isCounted = day.Key.End <= lastCounted && hours.Any(active => active > 0);
            if (isCounted && hours.All(active => active >= 0))
            {
                whole.Add([.. hours.OfType<double>()]);
                continue;
            }

            foreach (var cell in day)
                plan.Skip(cell.Row, Say("TikTok had not counted all the hours of that day."));
        }

        return [.. whole];
    }

    private sealed record HourCell(int Row, Day Day, int Hour, double? Active)
    {
        public Moment End => Day.Start + Duration.FromHours(Hour + 1);
    }
}
