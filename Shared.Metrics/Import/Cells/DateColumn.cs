using static Tracker.Metrics.Texts.Words;

namespace Tracker.Metrics.Import.Cells;

/// <summary>
/// A column of dates, read as a whole: one cell rarely tells its language, or whether its day or its month comes first.
/// More than one reading is left only where the file really does not say.
/// </summary>
public sealed class DateColumn
{
    private const int LanguageSample = 400;
    private const int MostRemembered = 5000;

    private readonly IReadOnlyList<string> _cells;
    private readonly List<Style> _styles;

    /// <param name="cells">All of them, or a sample.</param>
    /// <param name="plausibility">Ranks the readings that can read equally many cells.</param>
    public DateColumn(IReadOnlyList<string> cells, MonthNames months, Func<CellDate?[], int> plausibility)
    {
        _cells = cells;
        var texts = cells.Distinct().ToDictionary(cell => cell, cell => new DateText(cell));
        var hasNamedMonths = cells.Count(cell => texts[cell].HasWords) * 4 > cells.Count(cell => cell != "");
        var languages = hasNamedMonths
            ? months.BestFor([.. texts.Values.Where(text => text.HasWords).Take(LanguageSample)])
            : ["en"];
        DateOrder[] orders = [DateOrder.DayFirst, DateOrder.MonthFirst, DateOrder.YearFirst];
        var candidates = new List<Style>();
        foreach (var (language, order) in languages.SelectMany(language => orders.Select(order => (language, order))))
        {
            CellDate? DateOf(DateText text) => text.HasWords ? text.Named(months.Of(language)) : text.Numeric(order);
            var dates = texts.ToDictionary(entry => entry.Key, entry => DateOf(entry.Value));
            CellDate?[] reading = [.. cells.Select(cell => dates[cell])];
            if (!candidates.Any(known => known.Dates.SequenceEqual(reading)))
                candidates.Add(new(DateOf, reading));
        }

        _styles = Best(Best(candidates, reading => reading.Count(date => date is not null)), plausibility);
    }

    /// <summary>Null when there is only one way to read the column.</summary>
    public Question? Question =>
        _styles is [var first, var second, ..] && FirstDifference(first.Dates, second.Dates) is { } row
            ? new(
                Say("Which day is “{cell}”?", _cells[row].Trim()),
                [.. _styles.Select(style => Spell(style.Dates[row]))]
            )
            : null;

    /// <summary>Counts the rows that lie a day from the row above, as those of a daily report do.</summary>
    public static int Steps(CellDate?[] dates) =>
        Enumerable
            .Range(1, Math.Max(0, dates.Length - 1))
            .Count(row => dates[row - 1] is { } before && dates[row]?.DaysAfter(before) is 1 or -1);

    public CellDate?[] Read(int? answer) => Chosen(answer).Dates;

    /// <summary>Reads further cells of the column as those of the sample are read.</summary>
    public Func<string, CellDate?> Reader(int? answer)
    {
        var style = Chosen(answer);
        var recent = new Dictionary<string, CellDate?>();
        return cell =>
        {
            if (recent.TryGetValue(cell, out var known))
                return known;
            if (recent.Count >= MostRemembered)
                recent.Clear();
            return recent[cell] = style.Read(new(cell));
        };
    }

    private static List<Style> Best(List<Style> styles, Func<CellDate?[], int> score) =>
        styles.Count < 2 ? styles : [.. styles.GroupBy(style => score(style.Dates)).MaxBy(tied => tied.Key)!];

    private static int? FirstDifference(CellDate?[] first, CellDate?[] second) =>
        first.Select((date, row) => date == second[row] ? (int?)null : row).FirstOrDefault(row => row is not null);

    private static string Spell(CellDate? date) =>
        date switch
        {
            null => Say("No date"),
            { Year: { } year } => Say("{dayAndMonth} {year}", SpellDay($"{date.DayOfMonth}", date.Month), $"{year}"),
            _ => SpellDay($"{date.DayOfMonth}", date.Month),
        };

    private static string SpellDay(string day, int month) =>
        month switch
        {
            1 => Say("{day} January", day),
            2 => Say("{day} February", day),
            3 => Say("{day} March", day),
            4 => Say("{day} April", day),
            5 => Say("{day} May", day),
            6 => Say("{day} June", day),
            7 => Say("{day} July", day),
            8 => Say("{day} August", day),
            9 => Say("{day} September", day),
            10 => Say("{day} October", day),
            11 => Say("{day} November", day),
            _ => Say("{day} December", day),
        };

    private Style Chosen(int? answer) => _styles[Math.Min(answer ?? 0, _styles.Count - 1)];

    /// <summary>One way to read dates, and what it makes of the cells.</summary>
    private sealed record Style(Func<DateText, CellDate?> Read, CellDate?[] Dates);
}
