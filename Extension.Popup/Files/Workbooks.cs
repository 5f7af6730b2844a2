using Tracker.Browser.Bindings;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Json;

namespace Tracker.Views.Files;

public sealed record Worksheet(string Name, List<string[]> Lines);

/// <summary>Reads the sheets of an XLSX file as text.</summary>
public static class Workbooks
{
    public static bool IsOne(List<ZipEntry> entries) =>
        entries.Any(entry => entry.Filename.StartsWith("xl/", StringComparison.Ordinal));

    public static bool IsPart(ZipEntry entry) =>
        entry.Filename.EndsWith(".xml", StringComparison.Ordinal)
        || entry.Filename.EndsWith(".rels", StringComparison.Ordinal);

    public static async Task<List<Worksheet>> Read(List<ZipEntry> parts)
    {
        // The workbook library inflates in workers made from blobs, which extensions may not start. So it gets the
        // parts unpacked.
        var stored = new ZipWriter(new(), new(Level: 0, Zip64: false));
        foreach (var part in parts)
            await stored.Add(part.Filename, new(await part.Unpack(new())));

        var sheets = await XlsxReader.Read(null, await stored.Close(), new(Trim: false, digits => digits));
        return
        [
            .. sheets.Select(sheet => new Worksheet(
                sheet.Sheet,
                [.. sheet.Data.Select(cells => cells.Select(CellText).ToArray())]
            )),
        ];
    }

    private static string CellText(object? cell) =>
        cell switch
        {
            null => "",
            string text => text,
            LocalDate date => Uncut(date.GetTime()).ToIso().Replace("T00:00:00.000Z", ""),
            _ => JsonValue.Write(cell),
        };

    // The library can cut a whole minute off at the millisecond before.
    private static Moment Uncut(Moment at) => at.UnixMs % 60_000 == 59_999 ? at + Duration.FromMilliseconds(1) : at;
}
