using System.Text.RegularExpressions;
using Tracker.Metrics.Import.Cells;
using Tracker.Metrics.Import.Tables;

namespace Tracker.Metrics.Import.Guessing;

/// <summary>Finds the columns that may hold dates, so that only those have to be read as dates.</summary>
public static class DateCandidates
{
    private const int LongestWorded = 24;
    private const int MostWordedTried = 3;

    private static readonly Regex Written = new("^[0-9]{1,4}[-/.] ?[0-9]{1,2}[-/.] ?[0-9]{2,4}(?![0-9])");
    private static readonly Regex OtherMatters = new(
        "due|deadline|pay|paid|invoice|expir|birth|delet|modif|approv|music|sound|author|comment|campaign|^end|^start"
    );

    /// <summary>
    /// Those whose header says so come first. Dates of other things than the counts or the post are not.
    /// </summary>
    public static List<GridColumn> In(Grid grid)
    {
        var own = grid.Columns.Where(column => !column.IsOfAuthor && !OtherMatters.IsMatch(column.Key)).ToList();
        var unnamed = own.Where(column => column.Word == Word.None).ToList();
        List<GridColumn> found =
        [
            .. own.Where(column => column.Word is Word.Read or Word.Date or Word.Posted or Word.Updated),
            .. unnamed.Where(column =>
                HeaderWords.Mentions(column.Header, Word.Date) || column.Mostly(Written.IsMatch)
            ),
        ];

        // Telling whether words are months takes a moment for each language.
        return found.Count > 0 ? found : [.. unnamed.Where(column => column.Mostly(IsWorded)).Take(MostWordedTried)];
    }

    /// <summary>Null unless most of its filled cells are dates.</summary>
    public static CellDate?[]? Read(GridColumn column, MonthNames months, Func<CellDate?[], int> plausibility)
    {
        var dates = new DateColumn(column.Cells, months, plausibility).Read(null);
        var read = dates.Count(date => date is not null);
        return read > 0 && read * 2 >= column.Filled.Count ? dates : null;
    }

    /// <summary>The one that dates the rows of a table about an account.</summary>
    public static GridColumn? OfRows(Grid grid, MonthNames months) =>
        In(grid)
            .Where(column => column.Word != Word.Posted)
            .OrderBy(column => column.Known != "date")
            .FirstOrDefault(column => column.Known == "date" || Read(column, months, DateColumn.Steps) is not null);

    private static bool IsWorded(string cell) => cell.Length <= LongestWorded && new DateText(cell).HasWords;
}
