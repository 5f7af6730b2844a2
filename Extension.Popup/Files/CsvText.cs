using Tracker.Browser.Bindings;
using Tracker.Metrics.Import.Plans;
using Tracker.Metrics.Import.Tables;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Views.Files;

/// <summary>Splits delimited text into cells.</summary>
public static class CsvText
{
    private const int SampleLetters = 200_000;
    private const int SampleRows = 400;
    private const int LongestRow = 16_000_000;

    private const string OpenQuoteCode = "MissingQuotes";

    private static readonly string[] Delimiters = [",", ";", "\t", "|"];

    /// <summary>The one that gives the best header or, without any header, the most cells.</summary>
    public static (string Delimiter, int HeaderScore) Sniff(string start) =>
        Delimiters
            .Select(delimiter => (Delimiter: delimiter, Rows: FirstRows(start, delimiter)))
            .Select(split => (split.Delimiter, Score: ScoreOf(split.Rows), Cells: CellsIn(split.Rows)))
            .OrderByDescending(split => split.Score)
            .ThenByDescending(split => split.Cells)
            .Select(split => (split.Delimiter, split.Score))
            .First();

    public static string[][] FirstRows(string start, string delimiter) =>
        Papa.Parse(start[..Math.Min(start.Length, SampleLetters)], new(delimiter, "\n", SampleRows)).Data;

    public static IEnumerable<string[]> Rows(IEnumerable<string> pieces, string delimiter)
    {
        var unfinished = "";
        var done = 0;
        foreach (var piece in pieces)
        {
            var text = unfinished + piece;
            var (rows, end) = WholeRows(text[..Math.Max(0, text.LastIndexOf('\n'))], delimiter);
            unfinished = text[end..];
            done += rows.Length;
            foreach (var row in rows)
                yield return row;
            if (unfinished.Length > LongestRow)
                throw NeverClosed(done);
        }

        var rest = Papa.Parse(unfinished, new(delimiter, "\n", 0));
        if (OpenQuoteIn(rest) is { } open)
            throw NeverClosed(done + open.Row);
        foreach (var row in rest.Data)
            yield return row;
    }

    // The last line end may lie within a quoted cell, and that row then waits for the next piece.
    private static (string[][] Rows, int End) WholeRows(string lines, string delimiter)
    {
        var parsed = Papa.Parse(lines, new(delimiter, "\n", 0));
        if (OpenQuoteIn(parsed) is null)
            return (parsed.Data, lines == "" ? 0 : lines.Length + 1);
        if (parsed.Data.Length < 2)
            return ([], 0);
        var closed = Papa.Parse(lines, new(delimiter, "\n", parsed.Data.Length - 1));
        return (closed.Data, closed.Meta.Cursor);
    }

    private static CsvFault? OpenQuoteIn(ParsedCsv parsed) =>
        parsed.Errors.FirstOrDefault(fault => fault.Code == OpenQuoteCode);

    private static FileRefusedException NeverClosed(int rowsAbove) =>
        new(
            Say("A quote that opens in row {row} is never closed. The file may have been cut off.", $"{rowsAbove + 1}")
        );

    private static int ScoreOf(string[][] rows) =>
        rows.Take(HeaderLine.MostLines)
            .Where(cells => cells.Length > 1)
            .Select(HeaderLine.Score)
            .DefaultIfEmpty()
            .Max();

    private static int CellsIn(string[][] rows) => rows.Sum(cells => cells.Length);
}
