using Tracker.Metrics.Import.Tables;

namespace Tracker.Metrics.Import.Formats;

/// <summary>
/// Tells a row that only adds a reading to the post above, so that the rest of it is read and sent once.
/// </summary>
/// <param name="changing">The roles of the cells that belong to the reading.</param>
public sealed class Repeats(Sheet sheet, string[] changing)
{
    private readonly int[] _steady =
    [
        .. sheet
            .Grid.Columns.Where(column => sheet.Layout.RoleOf(column) is { } role && !changing.Contains(role))
            .Select(column => column.Position),
    ];

    private Line? _above;

    public bool IsRepeat(Row row) =>
        _above is { } above && Array.TrueForAll(_steady, cell => above.At(cell) == row.Line.At(cell));

    public void Note(Row row) => _above = row.Line;
}
