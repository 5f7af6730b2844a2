using System.Globalization;
using System.Security;
using System.Text;
using System.Text.RegularExpressions;

namespace Tracker.Tests.Transfer;

/// <summary>Writes a table as TikTok does, and as spreadsheets write it back.</summary>
internal static class Resaved
{
    private static readonly CultureInfo German = new("")
    {
        NumberFormat = { NumberGroupSeparator = ".", NumberDecimalSeparator = "," },
    };

    static Resaved() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static byte[] Clean(string[][] rows) =>
        Encode(Join(rows, ",", "\n", quotesAll: true), new UTF8Encoding(true));

    public static IEnumerable<(string Name, byte[] Bytes)> Variants(string[][] rows)
    {
        string[][] Cells(Func<string, string> change) =>
            [rows[0], .. rows.Skip(1).Select(row => row.Select(change).ToArray())];
        yield return ("UTF-16 with tabs", Encode(Join(rows, "\t", "\r\n", false) + "\r\n", Encoding.Unicode));
        yield return (
            "German Excel",
            Encode("sep=;\r\n" + Join(Cells(InGerman), ";", "\r\n", false), Encoding.GetEncoding(1252))
        );
        string[] empty = [.. rows[0].Select(_ => "")];
        yield return (
            "titled",
            Encode(
                Join(
                    [
                        ["My numbers"],
                        empty,
                        [.. rows[0].Select(header => $" {header.ToUpperInvariant()}")],
                        empty,
                        .. rows.Skip(1),
                        empty,
                    ],
                    ",",
                    "\r",
                    false
                ),
                new UTF8Encoding(false)
            )
        );
    }

    /// <summary>With numbers and dates as such.</summary>
    public static (string Name, byte[] Bytes)[] WorkbookParts(string[][] rows)
    {
        const string Main = "xmlns=\"http://schemas.openxmlformats.org/spreadsheetml/2006/main\"";
        const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        static string Cell(string text, string at) =>
            DateOf(text) is { } date ? $"<c r=\"{at}\" s=\"1\"><v>{date.ToOADate()}</v></c>"
            : double.TryParse(text, NumberStyles.Float, null, out var number) && double.IsFinite(number)
                ? $"<c r=\"{at}\"><v>{number:G17}</v></c>"
            : $"<c r=\"{at}\" t=\"inlineStr\"><is><t>{SecurityElement.Escape(text)}</t></is></c>";
        var cells = rows.Select(
            (row, line) =>
                $"<row r=\"{line + 1}\">"
                + string.Concat(row.Select((text, column) => Cell(text, $"{(char)('A' + column)}{line + 1}")))
                + "</row>"
        );
        (string Name, string Xml)[] parts =
        [
            (
                "xl/workbook.xml",
                $"<workbook {Main} xmlns:r=\"{Relations}\">"
                    + "<sheets><sheet name=\"Data\" sheetId=\"1\" r:id=\"a\"/></sheets></workbook>"
            ),
            (
                "xl/_rels/workbook.xml.rels",
                "<Relationships xmlns=\"http://schemas.openxmlformats.org/package/2006/relationships\">"
                    + $"<Relationship Id=\"a\" Type=\"{Relations}/worksheet\" Target=\"worksheets/sheet1.xml\"/>"
                    + $"<Relationship Id=\"b\" Type=\"{Relations}/styles\" Target=\"styles.xml\"/>"
                    + "</Relationships>"
            ),
            (
                "xl/styles.xml",
                $"<styleSheet {Main}>"
                    + "<cellXfs count=\"2\"><xf numFmtId=\"0\"/><xf numFmtId=\"22\"/></cellXfs></styleSheet>"
            ),
            (
                "xl/worksheets/sheet1.xml",
                $"<worksheet {Main}><sheetData>{string.Concat(cells)}</sheetData></worksheet>"
            ),
        ];
        return [.. parts.Select(part => (part.Name, Encoding.UTF8.GetBytes(part.Xml)))];
    }

    public static byte[] Encode(string text, Encoding encoding) => [.. encoding.Preamble, .. encoding.GetBytes(text)];

    public static byte[] InCodePage(string text, int codePage) => Encode(text, Encoding.GetEncoding(codePage));

    private static DateTime? DateOf(string text) =>
        Regex.IsMatch(text, "^20[0-9]{2}[-/]") ? DateTime.Parse(text, null, DateTimeStyles.AdjustToUniversal) : null;

    private static string InGerman(string text) =>
        DateOf(text) is { } date ? date.ToString(date == date.Date ? "dd.MM.yyyy" : "dd.MM.yyyy HH:mm:ss", null)
        : double.TryParse(text, NumberStyles.Float, null, out var number) && double.IsFinite(number)
            ? number.ToString(number > 1e14 ? "0.00000E+00" : "#,0.###", German)
        : text;

    private static string Join(string[][] rows, string delimiter, string lineEnd, bool quotesAll) =>
        string.Join(
            lineEnd,
            rows.Select(row =>
                string.Join(
                    delimiter,
                    row.Select(cell =>
                        quotesAll || cell.Contains(delimiter) || cell.Contains('"')
                            ? $"\"{cell.Replace("\"", "\"\"")}\""
                            : cell
                    )
                )
            )
        );
}
