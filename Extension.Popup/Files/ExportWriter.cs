using Tracker.Browser.Bindings;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Exporting;
using Tracker.Metrics.Json;

namespace Tracker.Views.Files;

/// <summary>Writes the rows of an export as CSV, XLSX or NDJSON.</summary>
public sealed class ExportWriter(ExportTable table, string format)
{
    private const int MostSheetRows = 1_048_575;

    private readonly List<object> _parts = [];
    private readonly List<XlsxCell?[]> _cells = [];

    public void Add(string?[][] rows)
    {
        if (format == "xlsx" && _cells.Count + rows.Length > MostSheetRows)
            throw new InvalidOperationException("There are more rows than an Excel sheet holds. Export them as CSV, or one account at a time.");
        if (format == "xlsx")
            _cells.AddRange(rows.Select(row => row.Select((text, position) => SheetCell(text, table.Columns[position].Kind)).ToArray()));
        else if (rows.Length > 0)
            _parts.Add(new Blob([format == "csv" ? Csv([.. rows.Select(Guarded)]) : string.Concat(rows.Select(JsonLine))]));
    }

    // Without the byte order mark, Excel reads a CSV file in the system's code page.
    public async Task<Blob> Finish() => format switch
    {
        "xlsx" => await XlsxWriter.Write(
            [[.. table.Columns.Select(column => new XlsxCell { Value = column.Name, FontWeight = "bold" })], .. _cells],
            new(table.Title, 1, [.. table.Columns.Select(column => new XlsxColumn(column.Kind is CellKind.Text or CellKind.Moment ? 22 : 14))])),
        "csv" => new(["\ufeff" + Csv([[.. table.Columns.Select(column => column.Name)]]), .. _parts]),
        _ => new([.. _parts]),
    };

    private static string Csv(string?[][] rows) => Papa.Unparse(rows) + "\r\n";

    private static XlsxCell? SheetCell(string? text, CellKind kind) => text is null or "" ? null : kind switch
    {
        CellKind.Text => new() { Value = text, Format = "@" },
        CellKind.Day => new() { Value = LocalDate.Parse(text) / Days.DayMs + Days.SerialOf1970, Format = "yyyy-mm-dd" },

        // A quarter of a millisecond more survives both readers that round and readers that cut off.
        CellKind.Moment => new() { Value = (LocalDate.Parse(text) + 0.25) / Days.DayMs + Days.SerialOf1970, Format = "yyyy-mm-dd hh:mm:ss" },
        _ => new() { Value = JsonValue.Parse(text) },
    };

    private string?[] Guarded(string?[] row) => [.. row.Select((text, position) => text is not null && table.Columns[position].Kind == CellKind.Text ? FormulaGuard.Add(text) : text)];

    private string JsonLine(string?[] row) => "{" + string.Join(",", table.Columns.Select((column, position) =>
        $"\"{column.Name}\":{(row[position] is { } plain && column.Kind is CellKind.Number or CellKind.Flag ? plain : JsonValue.Write(row[position]))}")) + "}\n";
}
