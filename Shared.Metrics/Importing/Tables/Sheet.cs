using Tracker.Metrics.Readers;

namespace Tracker.Metrics.Importing.Tables;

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
        bool IsHeader(string[] cells) => cells.Length >= Width && cells[Width - 1] == header[Width - 1] && cells[0].Trim() == header[0].Trim();
        Rows = [.. lines.Select((cells, line) => line > headerLine && cells.Any(cell => cell.Trim() != "") && !IsHeader(cells) ? new Row(this, line + 1, Mended(cells)) : null).OfType<Row>()];
    }

    public string[] Header { get; }

    public int Width { get; }

    public List<Row> Rows { get; }

    public bool Has(string column) => _positions.ContainsKey(column);

    public int? PositionOf(string column) => _positions.TryGetValue(column, out var position) ? position : null;

    public ImportPlan StartPlan(string kind, ImportContext context)
    {
        var plan = new ImportPlan(kind, context);
        plan.Preview.IgnoredColumns = [.. Header.Where(header => Headers.ColumnOf(header) is null).Select(header => header.Trim()).Where(header => header != "").Take(20)];
        return plan;
    }

    public List<string> Cells(string column) => [.. Rows.Select(row => row.Text(column))];

    // A spreadsheet that opens a file with bare quotes splits the caption into several cells, which pushes the link to the right.
    private string[] Mended(string[] cells)
    {
        if (PositionOf("url") is not { } link || PositionOf("caption") != link - 1 || cells.Length <= Width || TikTokAddress.Parse(cells[link]).PostId is not null)
            return cells;
        var found = Enumerable.Range(link, cells.Length - link).Where(position => TikTokAddress.Parse(cells[position]).PostId is not null).LastOrDefault();
        return found == 0 ? cells : [.. cells.Take(link - 1), string.Join(",", cells.Take(found).Skip(link - 1)), .. cells.Skip(found)];
    }
}
