using Tracker.Metrics.Import.Cells;
using Tracker.Metrics.Import.Tables;
using Tracker.Metrics.Numbers;

namespace Tracker.Metrics.Import.Guessing;

/// <summary>What a column's cells show it to hold, whatever its header says.</summary>
public static class ColumnTests
{
    private const double FewestHandles = 0.8;
    private const int LongestAbbreviation = 12;

    // A lifetime total dips when a post is deleted.
    private const double DeepestDip = 0.98;

    public static bool HoldsLinks(this GridColumn column) => column.Mostly(cell => PostCells.Link(cell) is not null);

    public static bool HoldsWholeNumbers(this GridColumn column) =>
        column.Mostly(cell => NumberCells.WholeNumber(cell) is not null);

    /// <summary>An empty column may, and so may one with a single bad cell, since that costs only the cell.</summary>
    public static bool MayHoldCounts(this GridColumn column) =>
        column.Filled.Count < 2
        || column.ShareOf(cell => cell.Length <= LongestAbbreviation * 2 && cell.Any(char.IsDigit)) > 0.2;

    /// <summary>Counts have no fractions, so a column with several was worked out.</summary>
    public static bool IsWorkedOut(this GridColumn column)
    {
        static bool IsFraction(string cell) =>
            !Digits.AreAll(cell)
            && NumberCells.WholeNumber(cell) is null
            && NumberCells.Fractional(cell) is { } value
            && !double.IsInteger(value);
        var fractions = column.Filled.Count(IsFraction);
        return fractions > 1 && fractions * 5 >= column.Filled.Count;
    }

    /// <summary>TikTok writes handles in lower case, which tells them from display names of one word.</summary>
    public static bool HoldsHandles(this GridColumn column) =>
        column.Word == Word.Handle || column.Known == "account"
            ? column.Mostly(cell => PostCells.HandleIn(cell) is not null)
            : column.ShareOf(IsWrittenAsHandle) >= FewestHandles;

    /// <summary>For each account.</summary>
    /// <param name="isNewestFirst">Null where the order of the rows is not known.</param>
    public static bool NeverFalls(this GridColumn column, GridColumn? accounts, bool? isNewestFirst = null)
    {
        bool IsOneWay(List<double> counts)
        {
            var steps = counts.Skip(1).Select((count, above) => count / counts[above]).ToList();
            return (isNewestFirst != true && steps.All(step => step >= DeepestDip))
                || (isNewestFirst != false && steps.All(step => step <= 1 / DeepestDip));
        }

        var runs = column.Cells.Index().GroupBy(cell => accounts?.Cells[cell.Index] ?? "", cell => cell.Item);
        var counts = runs.Select(CountsIn).ToList();
        return counts.Any(run => run.Count > 0) && counts.All(IsOneWay);
    }

    /// <summary>Without zeros, which is how logs write a failed reading.</summary>
    public static List<double> CountsIn(IEnumerable<string> cells) =>
        [.. cells.Select(NumberCells.WholeNumber).OfType<double>().Where(count => count > 0)];

    private static bool IsWrittenAsHandle(string cell) =>
        PostCells.HandleIn(cell) is { } handle && !Digits.AreAll(handle) && (cell.Contains('@') || cell == handle);
}
