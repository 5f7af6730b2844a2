using System.Text.RegularExpressions;
using Tracker.Browser.Bindings;
using Tracker.Metrics.Import;
using Tracker.Metrics.Import.Cells;
using Tracker.Metrics.Import.Formats;
using Tracker.Metrics.Import.Plans;
using Tracker.Metrics.Import.Tables;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Views.Files;

/// <summary>Finds a text file's encoding, and opens it as JSON, as a table or as part of a data archive.</summary>
public static class TextFiles
{
    private const int SampleBytes = 200_000;

    private static readonly Regex Foreign = new("[A-Za-z ]{0,8}[\u0080-\uffff][^\",;\t\r\n]{0,20}");
    private static readonly Regex Ascii = new("[\u0000-\u007f]+");

    private static string Damaged => Say("Some of its bytes are not valid text, and are read as “\ufffd”.");

    public static ImportSource Open(TextFile file, FileOrigin origin, CellLanguages languages)
    {
        var unicode = file.UnicodeEncoding();
        var misfit = file.FirstMisfit(unicode);
        if (misfit is null || unicode != "utf-8" || IsUtf8WithStrayBytes(file.Start, misfit))
            return new(origin, _ => Read(file, unicode, languages)) { Warning = misfit is null ? null : Damaged };

        // The file does not name its code page. Its headers and month names may, or else its letters, and the user
        // can, from a sample in each.
        var ranked = CodePages
            .Ranked(misfit, Globals.Language)
            .OrderByDescending(page => Legibility(page.Decode(file.Start.Start(SampleBytes)), languages.Months))
            .ToList();
        return new(
            origin,
            option => Read(file, ranked[option ?? 0].Label, languages),
            new(
                Say("Text encoding"),
                [.. ranked.Select(page => $"{page.Name}: {Foreign.Match(page.Decode(misfit)).Value}")]
            )
        );
    }

    /// <summary>The cells of a table with any header or none, for what is plain ASCII in every code page.</summary>
    public static List<string[]> Cells(TextFile file)
    {
        var pieces = file.Pieces(file.UnicodeEncoding());
        return [.. CsvText.Rows(pieces, CsvText.Sniff(pieces.First()).Delimiter)];
    }

    // A legacy code page hardly ever forms valid UTF-8 by chance, though a few Chinese characters may.
    private static bool IsUtf8WithStrayBytes(Bytes start, Bytes misfit)
    {
        var foreign = Ascii.Replace(new TextDecoder("utf-8", isStrict: false).Decode(misfit), "");
        return start.First(2) is [0xef, 0xbb] || foreign.Count(letter => letter == '\ufffd') * 4 < foreign.Length;
    }

    private static IImport Read(TextFile file, string encoding, CellLanguages languages)
    {
        var pieces = file.Pieces(encoding);
        var start = pieces.First();
        if (JsonFiles.LooksLikeJson(start))
            return JsonFiles.Open(pieces, languages);

        // Only Studio's short files have bare quotes.
        if (file.IsShort)
            pieces = [start = BareQuotes.Mend(start)];
        var (delimiter, headerScore) = CsvText.Sniff(start);
        if (headerScore < HeaderLine.FewestTellingCells && TextArchive.Read(start) is { } archive)
            return file.IsShort ? archive : TextArchive.Read(string.Concat(pieces)) ?? archive;
        return new TableImport(Line.Numbered(CsvText.Rows(pieces, delimiter)), languages);
    }

    private static int Legibility(string text, MonthNames months)
    {
        var csv = TextFile.WithPlainLineEnds(text);
        var (delimiter, headerScore) = CsvText.Sniff(csv);
        if (headerScore == 0)
            return 0;
        var dates = CsvText
            .FirstRows(csv, delimiter)
            .SelectMany(cells => cells.Take(4))
            .Distinct()
            .Select(cell => new DateText(cell))
            .Where(date => date.HasWords)
            .ToList();
        var names = months.Of(months.BestFor(dates)[0]);
        return dates.Count(date => date.Named(names) is not null) + headerScore;
    }
}
