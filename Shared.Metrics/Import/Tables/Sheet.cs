using Tracker.Metrics.Import.Plans;
using Tracker.Metrics.Observations;

namespace Tracker.Metrics.Import.Tables;

/// <summary>The rows under a header. Empty rows, and repeats of the header, are left out.</summary>
public sealed class Sheet
{
    private readonly Dictionary<string, int> _positions = [];

    public Sheet(IReadOnlyList<string[]> lines, int headerLine)
    {
        var header = lines[headerLine];
        for (var position = 0; position < header.Length; position++)
        {
            if (header[position].Trim() != "")
                Width = position + 1;
            if (Headers.ColumnOf(header[position]) is not { } column)
                continue;
            if (Has(column))
                throw new FileRefusedException($"It has two columns for “{header[position].Trim()}”. Delete one.");
            _positions[column] = position;
        }

        Header = header;
        bool IsHeader(string[] cells) =>
            cells.Length >= Width && cells[Width - 1] == header[Width - 1] && cells[0].Trim() == header[0].Trim();
        bool IsData(string[] cells) => cells.Any(cell => cell.Trim() != "") && !IsHeader(cells);
        var data = lines.Index().Skip(headerLine + 1).Where(line => IsData(line.Item));
        Rows = [.. data.Select(line => new Row(this, line.Index + 1, Mended(line.Item)))];
    }

    public string[] Header { get; }

    public int Width { get; }

    public List<Row> Rows { get; }

    public IEnumerable<SheetColumn> Columns =>
        Enumerable.Range(0, Width).Select(position => new SheetColumn(this, position));

    /// <summary>The account that a column of handles names, if it names only one.</summary>
    public AccountRef? Owner =>
        Columns.FirstOrDefault(column => column.HoldsHandles)?.Names is { Count: 1 } handles
            ? AccountRef.Of(null, handles[0])
            : null;

    public bool Has(string column) => _positions.ContainsKey(column);

    public int? PositionOf(string column) => _positions.TryGetValue(column, out var position) ? position : null;

    public ImportPlan StartPlan(string kind, ImportContext context)
    {
        var plan = new ImportPlan(kind, context);
        plan.Preview.IgnoredColumns =
        [
            .. Columns
                .Where(column => column.Known is null && !column.HoldsHandles)
                .Select(column => column.Header)
                .Where(header => header != "")
                .Take(20),
        ];
        return plan;
    }

    public List<string> Cells(string column) => [.. Rows.Select(row => row.Text(column))];

    // A spreadsheet that opens a file with bare quotes splits the caption into several cells, which pushes the link to
    // the right.
    private string[] Mended(string[] cells)
    {
        if (
            PositionOf("url") is not { } link
            || PositionOf("caption") != link - 1
            || cells.Length <= Width
            || TikTokAddress.Parse(cells[link]).PostId is not null
        )
        {
            return cells;
        }

        var found = Enumerable
            .Range(link, cells.Length - link)
            .LastOrDefault(position => TikTokAddress.Parse(cells[position]).PostId is not null);
        return found == 0
            ? cells
            : [.. cells[..(link - 1)], string.Join(",", cells[(link - 1)..found]), .. cells[found..]];
    }
}
