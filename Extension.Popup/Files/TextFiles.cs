using System.Text.RegularExpressions;
using Tracker.Browser.Bindings;
using Tracker.Metrics.Import;
using Tracker.Metrics.Import.Cells;
using Tracker.Metrics.Import.Formats;
using Tracker.Metrics.Import.Plans;
using Tracker.Metrics.Import.Tables;

namespace Tracker.Views.Files;

/// <summary>Decodes a text file, and opens it as JSON, as a table or as part of a data archive.</summary>
public static class TextFiles
{
    private const int SampleBytes = 4096;
    private const int SampleLetters = 200_000;
    private const int SampleRows = 400;

    private static readonly Regex LineEnd = new("\r\n?");
    private static readonly Regex Foreign = new("[A-Za-z ]{0,8}[\u0080-\uffff][^\",;\t\r\n]{0,20}");
    private static readonly string[] Delimiters = [",", ";", "\t", "|"];

    public static ImportSource Open(Bytes bytes, FileOrigin origin, MonthNames months, Action<double> report)
    {
        var start = bytes.First(SampleBytes);
        if (Unicode(bytes, start) is { } text)
            return new(origin, _ => Read(text, months, report));

        // The file does not name its code page. Its month names may, or else its letters, and the user can, from a
        // sample in each.
        var ranked = CodePages
            .Ranked(bytes, Globals.Language)
            .Select(page => (Page: page, Sample: page.Decode(bytes.Start(SampleLetters))))
            .OrderByDescending(guess => Legibility(guess.Sample, months))
            .ToList();
        return new(
            origin,
            option => Read(ranked[option ?? 0].Page.Decode(bytes), months, report),
            new("Text encoding", [.. ranked.Select(guess => $"{guess.Page.Name}: {Foreign.Match(guess.Sample).Value}")])
        );
    }

    /// <summary>The cells of a table with any header or none, for what is plain ASCII in every code page.</summary>
    public static List<string[]> Cells(Bytes bytes)
    {
        var text = Unicode(bytes, bytes.First(SampleBytes))
            ?? new TextDecoder("windows-1252", isStrict: false).Decode(bytes);
        var csv = LineEnd.Replace(text, "\n");
        var delimiter = Delimiters.MaxBy(candidate => Rows(csv, candidate).Sum(cells => cells.Length))!;
        return [.. Parse(csv, delimiter)];
    }

    private static string? Unicode(Bytes bytes, int[] start)
    {
        var mark = start is [var first, var second, ..] ? first * 256 + second : 0;
        var encoding = UnicodeEncoding(start, mark);
        bool IsNul(int code, int position) =>
            code == 0 && (encoding == "utf-8" || (position % 2 == 1 && start[position - 1] == 0));
        if (start.Where(IsNul).Any())
        {
            throw new FileRefusedException(
                "It is not a CSV, XLSX, ZIP or JSON file, or its text is in neither UTF-8 nor UTF-16."
            );
        }

        try
        {
            return new TextDecoder(encoding, isStrict: true).Decode(bytes);
        }
        catch (Exception)
        {
            // A legacy code page hardly ever forms valid UTF-8 by chance, so this tells it from UTF-8 with a stray
            // byte.
            var text = new TextDecoder(encoding, isStrict: false).Decode(bytes);
            var foreign = Start(text).Where(letter => letter > '\u007f').ToList();
            var isMostlyValid = foreign.Count(letter => letter == '\ufffd') * 4 < foreign.Count;
            return encoding != "utf-8" || mark == 0xefbb || isMostlyValid ? text : null;
        }
    }

    /// <summary>By the byte order mark, or else by the zero bytes that Latin letters have in UTF-16.</summary>
    private static string UnicodeEncoding(int[] start, int mark)
    {
        int Zeros(int parity) => start.Where((code, position) => code == 0 && position % 2 == parity).Count();
        return mark switch
        {
            0xfffe => "utf-16le",
            0xfeff => "utf-16be",
            _ when Zeros(1) > 4 * Zeros(0) + 2 => "utf-16le",
            _ when Zeros(0) > 4 * Zeros(1) + 2 => "utf-16be",
            _ => "utf-8",
        };
    }

    private static IImport Read(string text, MonthNames months, Action<double> report)
    {
        var lines = text.Contains('\r') ? LineEnd.Replace(text, "\n") : text;
        if (JsonFiles.LooksLikeJson(Start(lines)))
            return JsonFiles.Open(lines, months, report);
        var csv = BareQuotes.Mend(lines);
        if (DelimiterOf(csv) is not { } delimiter)
        {
            return TextArchive.Read(lines) ?? TableFormats.Open(WithMostCells(csv), months);
        }

        return TableFormats.Open(Parse(csv, delimiter), months);
    }

    private static string[][] Parse(string csv, string delimiter)
    {
        var parsed = Papa.Parse(csv, new(delimiter, "\n", 0));
        return parsed.Errors.FirstOrDefault(fault => fault.Code == "MissingQuotes") is { } open
            ? throw new FileRefusedException(
                $"A quote that opens in row {open.Row + 1} is never closed. The file may have been cut off."
            )
            : parsed.Data;
    }

    private static string Start(string text) => text[..Math.Min(text.Length, SampleLetters)];

    private static string[][] Rows(string csv, string delimiter) =>
        Papa.Parse(Start(csv), new(delimiter, "\n", SampleRows)).Data;

    private static string[][] WithMostCells(string csv) =>
        Delimiters.Select(delimiter => Rows(csv, delimiter)).MaxBy(rows => rows.Sum(cells => cells.Length))!;

    private static string? DelimiterOf(string csv) =>
        Delimiters.FirstOrDefault(delimiter => TableFormats.HasHeader(Rows(csv, delimiter)));

    private static int Legibility(string text, MonthNames months)
    {
        var csv = LineEnd.Replace(text, "\n");
        if (DelimiterOf(csv) is not { } delimiter)
            return 0;
        var rows = Rows(csv, delimiter);
        var dates = rows.SelectMany(cells => cells.Take(4))
            .Distinct()
            .Select(cell => new DateText(cell))
            .Where(date => date.HasWords)
            .ToList();
        var names = months.Of(months.BestFor(dates)[0]);
        return dates.Count(date => date.Named(names) is not null)
            + rows.Take(TableFormats.HeaderLines)
                .SelectMany(cells => cells)
                .Count(cell => Headers.ColumnOf(cell) is not null);
    }
}
