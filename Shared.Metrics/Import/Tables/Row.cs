using Tracker.Metrics.Import.Cells;
using Tracker.Metrics.Import.Plans;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Texts;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Metrics.Import.Tables;

/// <summary>
/// One row of a sheet. A cell that cannot be read is unknown, and is noted. Only a cell that says what the row is
/// about refuses the whole row, by its <see cref="Fault"/>.
/// </summary>
public sealed class Row(Sheet sheet, Line line)
{
    private const int LongestQuote = 40;

    private List<string>? _losses;

    public Line Line => line;

    /// <summary>As a spreadsheet numbers it.</summary>
    public int Number => line.Number;

    public string Text(string role) => sheet.Layout.ColumnOf(role) is { } column ? line.At(column.Position) : "";

    /// <summary>Counts the row in a plan, with whatever reading it refuses or loses.</summary>
    public void ReadInto(ImportPlan plan, Action read)
    {
        _losses = null;
        var isKept = plan.Take(Number, () =>
        {
            CheckWidth();
            read();
        });
        foreach (var loss in isKept ? _losses ?? [] : [])
            plan.LoseCell(Number, loss);
    }

    public double? WholeNumber(string role) =>
        Text(role) == "" ? null : NumberCells.WholeNumber(Text(role)) ?? Lose<double?>(role, Expected.WholeNumber);

    public double? Fractional(string role) =>
        Text(role) == "" ? null : NumberCells.Fractional(Text(role)) ?? Lose<double?>(role, Expected.Number);

    /// <summary>Exact, unless it is abbreviated as in <c>4.4M</c>.</summary>
    public Count? Count(string role) =>
        Text(role) is not "" and var text
            ? Numbers.Count.Exact(NumberCells.WholeNumber(text))
                ?? Abbreviated(text)
                ?? Lose<Count>(role, Expected.Count)
            : null;

    /// <summary>Notes a cell that holds something else than was expected, and gives unknown in its place.</summary>
    public T? Lose<T>(string role, Expected expected)
    {
        if (!NumberCells.IsMissing(Text(role)))
            (_losses ??= []).Add(Describe(role, expected));
        return default;
    }

    public FileRefusedException Fault(string role, Expected expected) => new(Describe(role, expected));

    /// <summary>For a row that has given nothing: its first bad cell is then why it is skipped.</summary>
    public string? TakeLoss()
    {
        var first = _losses?[0];
        _losses = null;
        return first;
    }

    private Count? Abbreviated(string text) =>
        sheet.Languages.Counts.Read(text, dropsZeroDecimal: true) is { IsRounded: true } count ? count : null;

    // A row of another width has been cut off, or its cells have slipped into the wrong columns.
    private void CheckWidth()
    {
        var (cells, header) = (line.Cells, sheet.Grid.Header);
        if (line.Fault is { } fault)
            throw new FileRefusedException(fault);
        if (cells.Length < sheet.Grid.Width)
            throw new FileRefusedException(Say("It has fewer cells than the header."));
        if (cells.Length > header.Length && cells.Skip(header.Length).Any(cell => cell.Trim() != ""))
            throw new FileRefusedException(Say("It has more cells than the header."));
    }

    private string Describe(string role, Expected expected)
    {
        var column = sheet.Layout.ColumnOf(role)?.Label ?? role;
        return CellFaults.Describe(column, LongTexts.Shorten(Text(role).Trim(), LongestQuote), expected);
    }
}
