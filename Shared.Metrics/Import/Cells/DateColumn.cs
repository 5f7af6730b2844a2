namespace Tracker.Metrics.Import.Cells;

/// <summary>
/// A column of dates, read as a whole: one cell rarely tells its language, or whether its day or its month comes first.
/// More than one reading is left only where the file really does not say.
/// </summary>
public sealed class DateColumn
{
    private const int LanguageSample = 400;

    private static readonly string[] EnglishMonths =
    [
        "January",
        "February",
        "March",
        "April",
        "May",
        "June",
        "July",
        "August",
        "September",
        "October",
        "November",
        "December",
    ];

    private readonly IReadOnlyList<string> _cells;
    private readonly List<CellDate?[]> _readings = [];

    /// <param name="plausibility">Ranks the readings that can read equally many cells.</param>
    public DateColumn(IReadOnlyList<string> cells, MonthNames months, Func<CellDate?[], int> plausibility)
    {
        _cells = cells;
        var texts = cells.Distinct().Select(cell => (Cell: cell, Text: new DateText(cell))).ToList();
        var hasNamedMonths = texts.Count(entry => entry.Text.HasWords) * 2 > texts.Count;
        var languages = hasNamedMonths
            ? months.BestFor([.. texts.Select(entry => entry.Text).Where(text => text.HasWords).Take(LanguageSample)])
            : ["en"];
        DateOrder[] orders = [DateOrder.DayFirst, DateOrder.MonthFirst, DateOrder.YearFirst];
        var candidates = new List<CellDate?[]>();
        foreach (var (language, order) in languages.SelectMany(language => orders.Select(order => (language, order))))
        {
            CellDate? DateOf(DateText text) => text.HasWords ? text.Named(months.Of(language)) : text.Numeric(order);
            var dates = texts.ToDictionary(entry => entry.Cell, entry => DateOf(entry.Text));
            CellDate?[] reading = [.. cells.Select(cell => dates[cell])];
            if (!candidates.Any(known => known.SequenceEqual(reading)))
                candidates.Add(reading);
        }

        _readings.AddRange(Best(Best(candidates, reading => reading.Count(date => date is not null)), plausibility));
    }

    /// <summary>Null when there is only one way to read the column.</summary>
    public Question? Question =>
        _readings.Count > 1 && FirstDifference(_readings[0], _readings[1]) is { } row
            ? new($"Which day is “{_cells[row].Trim()}”?", [.. _readings.Select(reading => Spell(reading[row]))])
            : null;

    /// <summary>Counts the rows that lie a day from the row above, as those of a daily report do.</summary>
    public static int Steps(CellDate?[] dates) =>
        Enumerable
            .Range(1, Math.Max(0, dates.Length - 1))
            .Count(row => dates[row - 1] is { } before && dates[row]?.DaysAfter(before) is 1 or -1);

    public CellDate?[] Read(int? answer) => _readings[Math.Min(answer ?? 0, _readings.Count - 1)];

    private static List<CellDate?[]> Best(List<CellDate?[]> readings, Func<CellDate?[], int> score) =>
        readings.Count < 2 ? readings : [.. readings.GroupBy(score).MaxBy(tied => tied.Key)!];

    private static int? FirstDifference(CellDate?[] first, CellDate?[] second) =>
        first.Select((date, row) => date == second[row] ? (int?)null : row).FirstOrDefault(row => row is not null);

    private static string Spell(CellDate? date) =>
        date is null ? "No date" : $"{date.DayOfMonth} {EnglishMonths[date.Month - 1]} {date.Year}".Trim();
}
