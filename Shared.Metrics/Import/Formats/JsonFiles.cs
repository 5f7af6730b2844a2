using Tracker.Metrics.Export;
using Tracker.Metrics.Import.Cells;
using Tracker.Metrics.Import.Plans;
using Tracker.Metrics.Import.Tables;
using Tracker.Metrics.Json;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Metrics.Import.Formats;

/// <summary>
/// Tells the JSON files apart: the data archive, Zeeschuimer's captures, and anything that makes a table.
/// </summary>
public static class JsonFiles
{
    private const int RecordsForHeader = 1000;
    private const int LinesJudged = 20;

    public static bool LooksLikeJson(string start)
    {
        var text = start.Trim();
        if (!text.StartsWith('['))
            return text.StartsWith('{');
        var rest = text[1..].Trim();
        return rest == "" || "{[]".Contains(rest[0]);
    }

    /// <param name="pieces">Its text, which is gone through several times.</param>
    public static IImport Open(IEnumerable<string> pieces, CellLanguages languages)
    {
        var items = ItemsOf(pieces);
        var first = items.Select(item => item.Value).FirstOrDefault(value => value is not null);
        if (Zeeschuimer.IsCapture(first))
            return new Zeeschuimer(items);
        if (JsonArchive.Holds(first))
            return JsonArchive.Read(items.Select(item => item.Value));
        if (first is null)
            throw new FileRefusedException(items.Any() ? JsonItems.Invalid : Say("It is an empty list."));
        return new TableImport(LinesOf(items, first), languages);
    }

    private static IEnumerable<JsonItem> ItemsOf(IEnumerable<string> pieces)
    {
        var start = pieces.First().TrimStart();
        if (start.StartsWith('['))
            return JsonItems.OfList(pieces);

        var lines = start.Split('\n').Where(line => line.Trim() != "").Take(LinesJudged).ToList();
        var hasObjectLines = lines.Count > 1 && lines[0].TrimEnd().EndsWith('}');
        if (hasObjectLines || lines.Count(line => line.StartsWith('{') && line.TrimEnd().EndsWith('}')) > 1)
            return JsonItems.OfLines(pieces);
        if (JsonItems.Parse(string.Concat(pieces)) is { } document)
            return [new(1, document)];

        // Its first line may be longer than a piece.
        var each = JsonItems.OfLines(pieces);
        return each.First().Value is null ? throw new FileRefusedException(JsonItems.Invalid) : each;
    }

    private static IEnumerable<Line> LinesOf(IEnumerable<JsonItem> items, JsonValue first)
    {
        static string[] CellsOf(JsonValue? list) => [.. (list?.AsArray ?? []).Select(JsonRecords.CellOf)];
        if (first.AsArray?.All(cell => cell is not { IsObject: true }) == true)
            return items.Select(item => new Line(item.Row, CellsOf(item.Value)));
        if (items.Take(2).Count() == 1 && Transposed(first) is { } table)
            return Line.Numbered(table);

        var finder = new JsonRecords();
        var records = items.SelectMany(item =>
        {
            var found = item.Value is { IsObject: true } or { AsArray: not null } ? finder.In(item.Value) : [];
            return found.Count == 0
                ? [(item.Row, Cells: null)]
                : found.Select((cells, index) => (Row: item.Row + index, Cells: (Dictionary<string, string>?)cells));
        });
        var paths = records.Take(RecordsForHeader).SelectMany(record => record.Cells?.Keys.ToList() ?? []);
        string[] header = [.. paths.Distinct()];
        if (header.Length == 0)
            throw new FileRefusedException(Say("It is JSON, but holds no posts or accounts with counts."));

        // Tracker's own tables are read as their CSV is, which guards against formulas.
        var isOwn = header.Contains("readAt") || header.Contains("provisional");
        string[] InOrder(Dictionary<string, string> cells) =>
            [
                .. header
                    .Select(path => cells.GetValueOrDefault(path) ?? "")
                    .Select(cell => isOwn ? Guarded(cell) : cell),
            ];
        Line LineOf(int row, Dictionary<string, string>? cells) =>
            cells is null ? new(row, []) { Fault = Say("It is not a valid JSON object.") } : new(row, InOrder(cells));
        return records.Select(record => LineOf(record.Row, record.Cells)).Prepend(new(0, header));
    }

    private static string Guarded(string cell) => NumberCells.WholeNumber(cell) is null ? FormulaGuard.Add(cell) : cell;

    /// <summary>pandas writes a table column by column, with the row numbers as keys. Null for anything else.</summary>
    private static List<string[]>? Transposed(JsonValue document)
    {
        var names = document.Names();
        var rows = names.Length > 1 ? document.At(names[0]).Names() : [];
        var isTable = rows is ["0", ..] && names.All(name => document.At(name).Names().Length == rows.Length);
        string[] RowOf(string row) => [.. names.Select(name => JsonRecords.CellOf(document.At(name).At(row)))];
        return isTable ? [names, .. rows.Select(RowOf)] : null;
    }
}
