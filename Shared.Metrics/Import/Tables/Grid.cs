using Tracker.Metrics.Import.Cells;
using Tracker.Metrics.Import.Plans;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Metrics.Import.Tables;

/// <param name="Number">As a spreadsheet numbers it.</param>
public sealed record Line(int Number, string[] Cells)
{
    /// <summary>Set where the file has something in its place that gives no cells.</summary>
    public string? Fault { get; init; }

    public bool IsBlank => Fault is null && Array.TrueForAll(Cells, cell => cell.Trim() == "");

    public string At(int position) => position < Cells.Length ? Cells[position] : "";

    public static IEnumerable<Line> Numbered(IEnumerable<string[]> rows) =>
        rows.Select((cells, index) => new Line(index + 1, cells));
}

/// <summary>
/// The lines under a header, before any column has a meaning. Empty lines, and repeats of the header, are left out.
/// Only a sample is kept: the rest is read again from the file whenever it is needed.
/// </summary>
public sealed class Grid
{
    private const int MostSampled = 4000;

    private readonly IEnumerable<Line> _lines;
    private readonly int _linesAbove;
    private readonly int? _linkAfterCaption;

    public Grid(IEnumerable<Line> lines)
    {
        _lines = lines;
        (Header, _linesAbove) = HeaderLine.Find([.. lines.Take(HeaderLine.MostLines).Select(line => line.Cells)]);
        Width = Array.FindLastIndex(Header, cell => cell.Trim() != "") + 1;
        if (Width == 0)
            throw new FileRefusedException(Say("It is empty."));

        var known = Header.Select(Headers.ColumnOf).ToList();
        var link = known.IndexOf("url");
        _linkAfterCaption = link > 0 && known[link - 1] == "caption" ? link : null;
        Sample = Thinned(Lines);
        Columns = [.. Enumerable.Range(0, Math.Min(Width, HeaderLine.MostColumns)).Select(ColumnAt)];
    }

    public string[] Header { get; }

    public int Width { get; }

    /// <summary>All lines, or some thousands that are spread evenly over them.</summary>
    public List<Line> Sample { get; }

    public List<GridColumn> Columns { get; }

    public IEnumerable<Line> Lines =>
        _lines.Skip(_linesAbove).Where(line => !line.IsBlank && !IsHeader(line.Cells)).Select(Mended);

    /// <summary>The same for any order of the same columns.</summary>
    public string HeaderSet =>
        string.Join("|", Columns.Select(column => column.Identity).Order(StringComparer.Ordinal));

    /// <summary>Whether a column has the header that TikTok's or Tracker's own files use for this.</summary>
    public bool HasKnown(string name) => Columns.Any(column => column.Known == name);

    public bool Says(Word word) => Columns.Any(column => column.Word == word);

    private static List<Line> Thinned(IEnumerable<Line> lines)
    {
        var sample = new List<Line>();
        var every = 1;
        foreach (var (index, line) in lines.Index())
        {
            if (index % every != 0)
                continue;
            sample.Add(line with { Cells = [.. line.Cells.Select(cell => Unicode.Detached(cell))] });
            if (sample.Count <= MostSampled)
                continue;
            sample = [.. sample.Where((_, position) => position % 2 == 0)];
            every *= 2;
        }

        return sample;
    }

    private GridColumn ColumnAt(int position)
    {
        var twinsBefore = Header.Take(position).Count(other => other == Header[position]);
        return new(position, Header[position].Trim(), twinsBefore, Sample);
    }

    private bool IsHeader(string[] cells) =>
        cells.Length >= Width && cells[Width - 1] == Header[Width - 1] && cells[0].Trim() == Header[0].Trim();

    // A spreadsheet that opens a file with bare quotes splits the caption into several cells, which pushes the link to
    // the right.
    private Line Mended(Line line)
    {
        var cells = line.Cells;
        if (_linkAfterCaption is not { } link || cells.Length <= Width || PostCells.Link(cells[link]) is not null)
            return line;

        var found = Array.FindLastIndex(cells, cell => PostCells.Link(cell) is not null);
        return found < link
            ? line
            : new(line.Number, [.. cells[..(link - 1)], string.Join(",", cells[(link - 1)..found]), .. cells[found..]]);
    }
}
