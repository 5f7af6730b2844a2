using Tracker.Metrics.Calendar;
using Tracker.Metrics.Import.Plans;
using Tracker.Metrics.Json;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Readers.Public;

namespace Tracker.Metrics.Import.Formats;

/// <summary>
/// A capture by Zeeschuimer, or 4CAT's form of one. Its addresses hold session tokens, and are never read.
/// </summary>
public sealed class Zeeschuimer : IImport
{
    private readonly List<(int Row, Findings? Findings, string Fault)> _lines;

    public Zeeschuimer(IEnumerable<(int Row, JsonValue? Item)> lines) =>
        _lines = [.. lines.Select(line => Read(line.Row, line.Item))];

    public Clues Clues => Clues.None;

    public static bool IsCapture(JsonValue? line) =>
        (line.At("__import_meta") ?? line.At("timestamp_collected") ?? line.At("source_platform")) is not null;

    public ImportPlan Plan(ImportContext context)
    {
        var plan = new ImportPlan("Zeeschuimer capture", context);
        foreach (var (row, findings, fault) in _lines)
        {
            plan.Take(row, () =>
            {
                if (findings is null || findings.At > context.Now + Duration.FromDays(1))
                    throw new FileRefusedException(findings is null ? fault : "It was collected in the future.");
                plan.Posts.AddRange(findings.Posts);
                plan.Accounts.AddRange(findings.Accounts);
                plan.Cover(findings.At.Day);
            });
        }

        return plan;
    }

    private static (int Row, Findings? Findings, string Fault) Read(int row, JsonValue? line)
    {
        var (meta, item) = line.At("__import_meta") is { } nested ? (nested, line) : (line, line.At("data"));
        if (line is not { IsObject: true })
            return (row, null, "It is not valid JSON.");
        if (meta.Text("source_platform") is not (null or "tiktok.com" or "tiktok"))
            return (row, null, "It is not a post from TikTok.");

        // Newer versions refresh a line's counts and keep its first timestamp.
        if ((meta.Number("last_updated") ?? meta.Number("timestamp_collected")) is not ({ } at and > 1e12 and < 1e13))
            return (row, null, "It does not say when it was collected.");
        var findings = new Findings("Zeeschuimer", new(at));
        PublicItem.ReadAll([item], findings, Encounter.Opened);
        return (row, findings.Posts.Count > 0 ? findings : null, "It has no post with an id and an author.");
    }
}
