using System.Text.RegularExpressions;
using Tracker.Browser.Bindings;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Importing;
using Tracker.Metrics.Importing.Cells;
using Tracker.Metrics.Importing.Documents;
using Tracker.Metrics.Importing.Tables;
using Tracker.Metrics.Json;

namespace Tracker.Views.Files;

/// <summary>Finds what can be imported in one picked file, going by its contents: it may be a ZIP, a workbook or text.</summary>
public sealed class Unpacker(MonthNames months, Action<double> report)
{
    private const double MostBytes = 500e6;
    private const int MostLevels = 64;
    private const double EarliestDownload = 1.5e12;

    private static readonly Regex DataFile = new(@"\.(?:csv|tsv|txt|xlsx|json|ndjson|jsonl|zip)\z");
    private static readonly Regex Hidden = new(@"(?:^|/)(?:__MACOSX/|\._|~\$)");

    private double _unpackedBytes;

    public async Task<List<ImportSource>> Open(Blob file, FileOrigin origin, int level)
    {
        try
        {
            if (file.Size > MostBytes)
                throw new FileRefusedException("It is over 500 MB. If it is TikTok's data archive, unzip it and pick only its JSON file.");
            var start = string.Join(" ", new Bytes(await file.Slice(0, 4).ArrayBuffer()).First(4).Select(code => $"{code}"));
            if (start == "208 207 17 224")
                throw new FileRefusedException("It is an old Excel file (.xls), or has a password. Save it as XLSX or CSV, without a password.");
            return start is "80 75 3 4" or "80 75 5 6" ? await OpenZip(file, origin, level) : [TextFiles.Open(new(await file.ArrayBuffer()), origin, months, report)];
        }
        catch (FileRefusedException refusal)
        {
            // The limit is on the picked file as a whole.
            if (_unpackedBytes > MostBytes && level > 0)
                throw;
            return [new(origin, _ => throw new FileRefusedException(refusal.Message))];
        }
        catch (Exception failure)
        {
            return [new(origin, _ => throw new FileRefusedException($"It is damaged, or was cut off ({failure.Message})."))];
        }
    }

    private static string CellText(object? cell) => cell switch
    {
        null => "",
        string text => text,

        // The library can cut a whole minute off at the millisecond before.
        LocalDate date => Days.ToIsoMoment(date.GetTime() % 60_000 == 59_999 ? date.GetTime() + 1 : date.GetTime()).Replace("T00:00:00.000Z", ""),
        _ => JsonValue.Write(cell),
    };

    private static FileOrigin OriginOf(ZipEntry entry, FileOrigin zip)
    {
        var packedAt = entry.LastModDate.GetTime() - entry.LastModDate.GetTimezoneOffset() * 60_000;
        return new($"{zip.Path}/{entry.Filename}", zip.ModifiedAt, packedAt > EarliestDownload && packedAt < Globals.Now + Days.DayMs ? packedAt : null);
    }

    private async Task<List<ImportSource>> OpenZip(Blob file, FileOrigin origin, int level)
    {
        if (level >= MostLevels)
            throw new FileRefusedException($"It is nested more than {MostLevels} levels deep.");
        var entries = (await new ZipReader(new(file)).GetEntries()).Where(entry => !entry.Directory && !Hidden.IsMatch(entry.Filename)).ToList();
        if (entries.Any(entry => entry.Filename.StartsWith("xl/", StringComparison.Ordinal)))
            return await OpenWorkbook(Admit([.. entries.Where(entry => entry.Filename.EndsWith(".xml", StringComparison.Ordinal) || entry.Filename.EndsWith(".rels", StringComparison.Ordinal))]), origin);
        if (entries.Any(entry => entry.Filename is "content.xml" or "Index/Document.iwa"))
            throw new FileRefusedException("It is a Numbers or OpenDocument file. Export it as XLSX or CSV.");

        // The rest of a data archive is private, and is never unpacked.
        var json = entries.Where(entry => DataArchive.IsJsonPart(entry.Filename)).ToList();
        if (json.Count == 0 && entries.Where(entry => DataArchive.IsTextPart(entry.Filename)).ToList() is { Count: > 0 } parts)
            return [await OpenTextArchive(Admit(parts), origin)];
        var sources = new List<ImportSource>();
        foreach (var entry in Admit(json.Count > 0 ? json : [.. entries.Where(entry => DataFile.IsMatch(entry.Filename.ToLowerInvariant()))]))
            sources.AddRange(await Open(await entry.Unpack(new()), OriginOf(entry, origin), level + 1));
        return sources.Count > 0 ? sources : throw new FileRefusedException("The ZIP holds no CSV, XLSX or JSON file.");
    }

    private List<ZipEntry> Admit(List<ZipEntry> entries)
    {
        _unpackedBytes += entries.Sum(entry => entry.UncompressedSize);
        return _unpackedBytes > MostBytes ? throw new FileRefusedException("It unpacks to over 500 MB.")
            : entries.Any(entry => entry.Encrypted) ? throw new FileRefusedException("It has a password. Unzip it first.")
            : entries;
    }

    private static async Task<ImportSource> OpenTextArchive(List<ZipEntry> parts, FileOrigin origin)
    {
        var texts = await Task.WhenAll(parts.Select(async part => await (await part.Unpack(new())).Text()));
        var archive = DataArchive.FromText(string.Join("\n", texts.ToList())) ?? throw new FileRefusedException("The archive holds neither posts nor profile counts.");
        return new(OriginOf(parts[0], origin) with { Path = origin.Path }, _ => archive);
    }

    private async Task<List<ImportSource>> OpenWorkbook(List<ZipEntry> parts, FileOrigin origin)
    {
        // The workbook library inflates in workers made from blobs, which extensions may not start. So it gets the parts unpacked.
        var stored = new ZipWriter(new(), new(Level: 0, Zip64: false));
        foreach (var part in parts)
            await stored.Add(part.Filename, new(await part.Unpack(new())));
        var sheets = (await XlsxReader.Read(null, await stored.Close(), new(Trim: false, digits => digits)))
            .Select(sheet => (Name: sheet.Sheet, Lines: sheet.Data.Select(cells => cells.Select(CellText).ToArray()).ToList())).ToList();
        var known = sheets.Where(sheet => TableFormats.HasHeader(sheet.Lines)).ToList();
        return [.. (known.Count > 0 ? known : sheets.Take(1)).Select(sheet =>
            new ImportSource(known.Count > 1 ? origin with { Path = $"{origin.Path}/{sheet.Name}" } : origin, _ => TableFormats.Open(sheet.Lines, months)))];
    }
}
