using Tracker.Metrics.Exporting;
using Tracker.Metrics.Importing.Cells;
using Tracker.Metrics.Importing.Tables;
using Tracker.Metrics.Json;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observing;

namespace Tracker.Metrics.Importing.Documents;

/// <summary>Tells the JSON files apart: the data archive, Zeeschuimer's captures, and Tracker's own NDJSON.</summary>
public static class JsonFiles
{
    public static bool LooksLikeJson(string start) => start.Trim() is var text && (text.StartsWith('{') || (text.StartsWith('[') && text[1..].Trim() is var rest && (rest == "" || "{[]".Contains(rest[0]))));

    /// <param name="report">Gets the share that has been read.</param>
    public static IImport Open(string text, MonthNames months, Action<double> report)
    {
        var lines = text.Split('\n');
        var hasObjectLines = lines.Where(line => line.Trim() != "").Take(20).Count(line => line.StartsWith('{') && line.Trim().EndsWith('}')) > 1;
        var (document, failure) = hasObjectLines ? (null, null) : Parse(text);
        if (DataArchive.FromJson(document) is { } archive)
            return archive;
        if (failure is not null && !(lines[0].Trim().EndsWith('}') && lines[0].Trim().StartsWith('{')))
            throw new FileRefusedException("It is not valid JSON. It may have been cut off; download it again.");
        var items = document is null ? Lines(lines, report) : (document.AsArray ?? [document]).Select((item, index) => (index + 1, item));
        var first = items.Select(item => item.Item2).FirstOrDefault(item => item is { IsObject: true });
        return first.At("account") is not null || first.Names().Contains("accountId") ? TableFormats.Open(AsTable(items), months)
            : Zeeschuimer.IsCapture(first) ? new Zeeschuimer(items)
            : throw new FileRefusedException("It is JSON, but not TikTok's data archive, a Zeeschuimer capture or one of Tracker's exports.");
    }

    private static (JsonValue? Value, Outcome? Failure) Parse(string text) => GuardedJson.ParseAnySize(text, hasExactDigits: true) is var parsed && parsed.Failure == Outcome.TooDeep
        ? throw new FileRefusedException($"It is nested more than {GuardedJson.MaxDepth} levels deep.")
        : parsed;

    // Parsed one at a time, since a capture is some hundred times larger than what is kept of it.
    private static IEnumerable<(int Row, JsonValue? Item)> Lines(string[] lines, Action<double> report)
    {
        for (var index = 0; index < lines.Length; index++)
        {
            report((double)index / lines.Length);
            if (lines[index].Trim() != "")
                yield return (index + 1, Parse(lines[index]).Value);
        }
    }

    private static List<string[]> AsTable(IEnumerable<(int Row, JsonValue? Item)> items)
    {
        string[] header = [.. items.Take(100).SelectMany(entry => entry.Item.Names()).Distinct()];
        static string Cell(JsonValue? value) => value is null ? "" : value.AsText is { } text ? FormulaGuard.Add(text) : JsonValue.Write(value.AsNumber ?? (object?)value.AsFlag);
        return [header, .. items.Select(entry => entry.Item is { IsObject: true } item ? header.Select(name => Cell(item.At(name))).ToArray() : ["not JSON"])];
    }
}
