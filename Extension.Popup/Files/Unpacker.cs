using System.Text.RegularExpressions;
using Tracker.Browser.Adapters;
using Tracker.Browser.Bindings;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Import;
using Tracker.Metrics.Import.Cells;
using Tracker.Metrics.Import.Formats;
using Tracker.Metrics.Import.Plans;
using Tracker.Metrics.Import.Tables;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Views.Files;

/// <summary>
/// Finds what can be imported in one picked file, going by its contents: it may be a ZIP, a workbook or text.
/// </summary>
public sealed class Unpacker(CellLanguages languages, Action<double> report)
{
    private const double MostBytes = 500e6;

    // Some 50,000 posts. A larger text file in an archive is a history or messages, under a name that is new.
    private const double MostArchivePartBytes = 50e6;
    private const int MostLevels = 64;
    private const string NumbersPart = "Index/Document.iwa";

    private static readonly Moment EarliestDownload = new(1.5e12);

    private static readonly Regex DataFile = new(@"\.(?:csv|tsv|txt|xlsx|json|ndjson|jsonl|zip)\z");
    private static readonly Regex Hidden = new(@"(?:^|/)(?:__MACOSX/|\._|~\$)");

    private double _unpackedBytes;

    public async Task<List<ImportSource>> Open(Blob file, FileOrigin origin, int level)
    {
        try
        {
            if (file.Size > MostBytes)
            {
                throw new FileRefusedException(
                    Say("It is over 500 MB. If it is TikTok's data archive, unzip it and pick only its JSON file.")
                );
            }

            var start = new Bytes(await file.Slice(0, 4).ArrayBuffer()).First(4);
            if (start is [0xd0, 0xcf, 0x11, 0xe0])
            {
                throw new FileRefusedException(
                    Say(
                        "It is an old Excel file (.xls), or has a password. Save it as XLSX or CSV, without a password."
                    )
                );
            }

            var isZip = start is [0x50, 0x4b, 3, 4] or [0x50, 0x4b, 5, 6];
            return isZip ? await OpenZip(file, origin, level) : [TextFiles.Open(new(file, report), origin, languages)];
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
            var reason = Say("It is damaged, or was cut off ({error}).", failure.Message);
            return [new(origin, _ => throw new FileRefusedException(reason))];
        }
    }

    private static bool HasArchiveNames(List<ZipEntry> entries) =>
        entries.SelectMany(entry => ArchiveNames.OfTextFile(entry.Filename)).Any(ArchiveNames.IsTypical);

    /// <summary>The text files of a data archive are no tables.</summary>
    private static List<ZipEntry> DataFiles(List<ZipEntry> entries)
    {
        var files = entries.Where(entry => DataFile.IsMatch(entry.Filename.ToLowerInvariant()));
        return HasArchiveNames(entries)
            ? [.. files.Where(entry => ArchiveNames.OfTextFile(entry.Filename).Count == 0)]
            : [.. files];
    }

    private static FileOrigin OriginOf(ZipEntry entry, FileOrigin zip)
    {
        var packedAt = entry.LastModDate.GetTime() + BrowserClock.LocalOffsetAt(entry.LastModDate.GetTime());
        return new(
            $"{zip.Path}/{entry.Filename}",
            zip.ModifiedAt,
            packedAt > EarliestDownload && packedAt < Globals.Now + Duration.FromDays(1) ? packedAt : null
        );
    }

    private async Task<List<ImportSource>> OpenZip(Blob file, FileOrigin origin, int level)
    {
        if (level >= MostLevels)
        {
            throw new FileRefusedException(
                Say("It is nested more than {number} levels deep.", Spoken.Number(MostLevels))
            );
        }

        var entries = (await new ZipReader(new(file)).GetEntries())
            .Where(entry => !entry.Directory && !Hidden.IsMatch(entry.Filename))
            .ToList();
        if (Workbooks.IsOne(entries))
            return await OpenWorkbook(Admit([.. entries.Where(Workbooks.IsPart)]), origin);

        if (entries.Any(entry => entry.Filename is "content.xml" or NumbersPart))
            throw new FileRefusedException(Say("It is a Numbers or OpenDocument file. Export it as XLSX or CSV."));

        // The rest of a data archive is private: what its name shows to be about others is never unpacked.
        var json = entries.Where(entry => ArchiveNames.IsJsonPart(entry.Filename)).ToList();
        if (json.Count == 0 && await OpenTextArchive(entries, origin) is { } archive)
            return [archive];

        var sources = new List<ImportSource>();
        foreach (var entry in Admit(json.Count > 0 ? json : DataFiles(entries)))
        {
            sources.AddRange(await Open(await entry.Unpack(new()), OriginOf(entry, origin), level + 1));
        }

        return sources.Count > 0
            ? sources
            : throw new FileRefusedException(Say("The ZIP holds no CSV, XLSX or JSON file."));
    }

    private List<ZipEntry> Admit(List<ZipEntry> entries)
    {
        _unpackedBytes += entries.Sum(entry => entry.UncompressedSize);
        if (_unpackedBytes > MostBytes)
            throw new FileRefusedException(Say("It unpacks to over 500 MB."));
        if (entries.Any(entry => entry.Encrypted))
            throw new FileRefusedException(Say("It has a password. Unzip it first."));
        return entries;
    }

    /// <summary>Null for a ZIP of other files.</summary>
    private async Task<ImportSource?> OpenTextArchive(List<ZipEntry> entries, FileOrigin origin)
    {
        static List<string> NamesOf(ZipEntry entry) => ArchiveNames.OfTextFile(entry.Filename);
        static bool MayBeOwn(ZipEntry entry) =>
            NamesOf(entry) is { Count: > 0 } names
            && !names.Any(ArchiveNames.IsAboutOthers)
            && entry.UncompressedSize <= MostArchivePartBytes;

        var found = new TextArchive();
        var parts = Admit([.. entries.Where(MayBeOwn)]);
        foreach (var part in parts)
            found.Add(await (await part.Unpack(new())).Text(), ArchiveNames.SaysPosts(NamesOf(part)[^1]));
        if (found.IsEmpty && (!HasArchiveNames(entries) || DataFiles(entries).Count > 0))
            return null;
        var archive = found.Finish();
        return new(OriginOf(parts[0], origin) with { Path = origin.Path }, _ => archive);
    }

    private async Task<List<ImportSource>> OpenWorkbook(List<ZipEntry> parts, FileOrigin origin)
    {
        var sheets = (await Workbooks.Read(parts))
            .Where(sheet => !Line.Numbered(sheet.Lines).All(line => line.IsBlank))
            .Select(sheet => (sheet.Name, Table: new TableImport(Line.Numbered(sheet.Lines), languages)))
            .ToList();
        if (sheets.Count == 0)
            throw new FileRefusedException(Say("It is empty."));

        var known = sheets.Where(sheet => sheet.Table.IsRecognised).ToList();
        return
        [
            .. (known.Count > 0 ? known : sheets.Take(1)).Select(sheet => new ImportSource(
                known.Count > 1 ? origin with { Path = $"{origin.Path}/{sheet.Name}" } : origin,
                _ => sheet.Table
            )),
        ];
    }
}
