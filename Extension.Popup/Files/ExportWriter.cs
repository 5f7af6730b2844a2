using System.Text.RegularExpressions;
using Tracker.Browser.Bindings;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Export;
using Tracker.Metrics.Json;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Views.Files;

/// <summary>Writes the rows of an export as CSV, XLSX or NDJSON.</summary>
public sealed class ExportWriter(ExportTable table, string format)
{
    private const int MostSheetRows = 1_048_575;

    private static readonly Regex MemberName = new(@"^[A-Za-z_]+\z");

    private readonly List<object> _parts = [];
    private readonly List<XlsxCell?[]> _cells = [];

    public void Add(string?[][] rows)
    {
        if (format == "xlsx" && _cells.Count + rows.Length > MostSheetRows)
        {
            throw new InvalidOperationException(
                Say("There are more rows than an Excel sheet holds. Export them as CSV, or one account at a time.")
            );
        }

        if (format == "xlsx")
        {
            _cells.AddRange(rows.Select(SheetRow));
        }
        else if (rows.Length > 0)
        {
            var text = format == "csv" ? Csv([.. rows.Select(Guarded)]) : string.Concat(rows.Select(JsonLine));
            _parts.Add(new Blob([text]));
        }
    }

    // Without the byte order mark, Excel reads a CSV file in the system's code page.
    public async Task<Blob> Finish() =>
        format switch
        {
            "xlsx" => await Workbook(),
            "csv" => new(["\ufeff" + Csv([table.Columns.Select(column => column.Name).ToArray()]), .. _parts]),
            _ => new([.. _parts]),
        };

    private static string Csv(string?[][] rows) => Papa.Unparse(rows) + "\r\n";

    // The library looks each text up in a plain object, where "constructor" finds what every object inherits.
    // A control character makes it another key, and the library drops that character as it writes the text.
    private static string SafeAsKey(string text) => MemberName.IsMatch(text) ? text + "\u0001" : text;

    private static XlsxCell? SheetCell(string? text, CellKind kind) =>
        text is null or ""
            ? null
            : kind switch
            {
                CellKind.Text => new() { Value = SafeAsKey(SheetText.Escape(text)), Format = "@" },
                CellKind.Day => new() { Value = LocalDate.Parse(text).Serial, Format = "yyyy-mm-dd" },

                // A quarter of a millisecond more survives both readers that round and readers that cut off.
                CellKind.Moment => new()
                {
                    Value = (LocalDate.Parse(text) + Duration.FromMilliseconds(0.25)).Serial,
                    Format = "yyyy-mm-dd hh:mm:ss",
                },
                _ => new() { Value = JsonValue.Parse(text) },
            };

    private string?[] Guarded(string?[] row) =>
        [
            .. row.Select(
                (text, position) =>
                    text is not null && table.Columns[position].Kind == CellKind.Text ? FormulaGuard.Add(text) : text
            ),
        ];

    private XlsxCell?[] SheetRow(string?[] row) =>
        [.. row.Select((text, position) => SheetCell(text, table.Columns[position].Kind))];

    private Task<Blob> Workbook()
    {
        var header = table.Columns.Select(column => new XlsxCell { Value = column.Name, FontWeight = "bold" });
        var widths = table.Columns.Select(column => column.Kind is CellKind.Text or CellKind.Moment ? 22 : 14);
        return XlsxWriter.Write(
            [
                [.. header],
                .. _cells,
            ],
            new(table.Title, 1, [.. widths.Select(width => new XlsxColumn(width))])
        );
    }

    private string JsonLine(string?[] row)
    {
        string Member(string? text, int position)
        {
            var column = table.Columns[position];
            var isBare = text is not null && column.Kind is CellKind.Number or CellKind.Flag;
            return $"\"{column.Name}\":{(isBare ? text : JsonValue.Write(text))}";
        }

        return "{" + string.Join(",", row.Select(Member)) + "}\n";
    }
}
