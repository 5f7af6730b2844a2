using Tracker.Metrics.Import.Cells;

namespace Tracker.Metrics.Import.Tables;

/// <summary>
/// The rows that give different figures for one and the same day, post or group. If a column tells them apart, they
/// are parts of a breakdown, whatever that column is called.
/// </summary>
public sealed class RowSplits
{
    // A few such rows are a slip, or the overlap of two files that were pasted together.
    private const double LeastShare = 0.5;

    private static readonly string[] KeyColumns = ["date", "hour", "gender", "territory", "url", "time"];
    private static readonly string[] FigureColumns =
    [
        "views",
        "likes",
        "followers",
        "newFollowers",
        "uniqueViewers",
        "activeFollowers",
        "distribution",
    ];

    private readonly List<List<Row>> _splits;
    private readonly int _rows;

    public RowSplits(TableFormat format, Sheet sheet)
    {
        var keys = format.Columns.Where(column => KeyColumns.Contains(column)).ToList();

        // Without its key, as in a header that is only close to the format's, no row can be said to repeat another.
        List<Row> rows = keys.All(sheet.Has) ? sheet.Rows : [];
        if (format.Rows == RowKind.Day)
            keys.AddRange(["account", "accountId"]);
        static string Joined(Row row, IEnumerable<string> columns) => string.Join("\n", columns.Select(row.Text));
        _splits =
        [
            .. rows.GroupBy(row => Joined(row, keys))
                .Select(same => same.ToList())
                .Where(same => same.Any(row => Joined(row, FigureColumns) != Joined(same[0], FigureColumns))),
        ];
        _rows = sheet.Rows.Count;
        Subject = format.Rows switch
        {
            RowKind.Post => "a post's counts",
            RowKind.Day => "a day's figures",
            _ => "the followers",
        };
    }

    public string Subject { get; }

    public bool AreToldApartBy(SheetColumn column)
    {
        // Studio's dates have no year, so those of several years repeat.
        if (_splits.Count == 0 || _splits.Sum(same => same.Count) < _rows * LeastShare || column.Key == "year")
            return false;

        // Figures and row numbers differ too, but they name nothing.
        var isNumeric = column.Filled.All(cell =>
            (NumberCells.WholeNumber(cell) ?? NumberCells.Fractional(cell)) is not null
        );
        var isLabel = !isNumeric || (column.Known is null && column.Names.Count * 2 <= _rows);
        return isLabel && _splits.All(same => same.Any(row => row.At(column.Position) != same[0].At(column.Position)));
    }
}
