using Tracker.Metrics.Export;
using Tracker.Metrics.Import.Cells;
using Tracker.Metrics.Import.Plans;
using Tracker.Metrics.Json;
using Tracker.Metrics.Numbers;

namespace Tracker.Metrics.Import.Formats;

/// <summary>Tells the JSON files apart: the data archive, Zeeschuimer's captures, and Tracker's own NDJSON.</summary>
public static class JsonFiles
{
    private const string Invalid = "It is not valid JSON. It may have been cut off; download it again.";

    public static bool LooksLikeJson(string start)
    {
        var text = start.Trim();
        if (!text.StartsWith('['))
            return text.StartsWith('{');
        var rest = text[1..].Trim();
        return rest == "" || "{[]".Contains(rest[0]);
    }

    /// <param name="report">Gets the share that has been read.</param>
    public static IImport Open(string text, MonthNames months, Action<double> report)
    {
        var lines = text.Split('\n');
        var hasObjectLines =
            lines
                .Where(line => line.Trim() != "")
                .Take(20)
                .Count(line => line.StartsWith('{') && line.Trim().EndsWith('}')) > 1;
        var (document, failure) = hasObjectLines ? (null, null) : Parse(text);
        if (JsonArchive.Read(document) is { } archive)
            return archive;
        if (failure is not null && !(lines[0].Trim().EndsWith('}') && lines[0].Trim().StartsWith('{')))
            throw new FileRefusedException(Invalid);
        var items = document is null
            ? Lines(lines, report)
            : (document.AsArray ?? [document]).Select((item, index) => (index + 1, item));
        var first = items.Select(item => item.Item2).FirstOrDefault(item => item is { IsObject: true });
        if (failure is not null && first is null)
            throw new FileRefusedException(Invalid);
        if (first.At("account") is not null || first.Names().Contains("accountId"))
            return TableFormats.Open(AsTable(items), months);
        if (Zeeschuimer.IsCapture(first))
            return new Zeeschuimer(items);
        throw new FileRefusedException(
            "It is JSON, but not TikTok's data archive, a Zeeschuimer capture or one of Tracker's exports."
        );
    }

    private static (JsonValue? Value, JsonFault? Failure) Parse(string text) =>
        GuardedJson.ParseAnySize(text, hasExactDigits: true) is var parsed && parsed.Failure == JsonFault.TooDeep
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
        static string Cell(JsonValue? value) =>
            value switch
            {
                null => "",
                { AsText: { } text } => FormulaGuard.Add(text),
                _ => JsonValue.Write(value.AsNumber ?? (object?)value.AsFlag),
            };
        return
        [
            header,
            .. items.Select(entry =>
                entry.Item is { IsObject: true } item
                    ? header.Select(name => Cell(item.At(name))).ToArray()
                    : ["not JSON"]
            ),
        ];
    }
}
