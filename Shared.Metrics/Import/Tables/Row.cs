using Tracker.Metrics.Import.Cells;
using Tracker.Metrics.Import.Plans;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Texts;

namespace Tracker.Metrics.Import.Tables;

/// <summary>
/// One row of a sheet. A cell that cannot be read refuses the row, by throwing <see cref="FileRefusedException"/>.
/// </summary>
public sealed class Row(Sheet sheet, int number, string[] cells)
{
    private const int LongestQuote = 40;

    /// <summary>As a spreadsheet numbers it.</summary>
    public int Number => number;

    public string Text(string column) => sheet.PositionOf(column) is { } position ? At(position) : "";

    public string At(int position) => position < cells.Length ? cells[position] : "";

    /// <summary>A row of another width has been cut off, or its cells have slipped into the wrong columns.</summary>
    public void CheckWidth()
    {
        if (cells.Length < sheet.Width)
            throw new FileRefusedException("It has fewer cells than the header.");
        if (cells.Skip(Math.Max(sheet.Width, sheet.Header.Length)).Any(cell => cell.Trim() != ""))
            throw new FileRefusedException("It has more cells than the header.");
    }

    public double? WholeNumber(string column) =>
        Optional(column, NumberCells.WholeNumber, "a whole number with all its digits");

    public double? Fractional(string column) => Optional(column, NumberCells.Fractional, "a number");

    public Count? Count(string column) =>
        WholeNumber(column) is { } value ? Numbers.Count.Exact(value) ?? throw Fault(column, "a count") : null;

    public FileRefusedException Fault(string column, string expected)
    {
        var text = Text(column).Trim();
        var header = sheet.PositionOf(column) is { } position ? sheet.Header[position].Trim() : column;
        return new(
            text == ""
                ? $"{header} is empty."
                : $"{header} is “{LongTexts.Shorten(text, LongestQuote)}”, which is not {expected}."
        );
    }

    private double? Optional(string column, Func<string, double?> read, string expected) =>
        Text(column) == ""
            ? null
            : read(Text(column)) ?? (NumberCells.IsMissing(Text(column)) ? null : throw Fault(column, expected));
}
