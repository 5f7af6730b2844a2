using Tracker.Metrics.Calendar;
using Tracker.Metrics.Import.Plans;
using Tracker.Metrics.Json;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Readers.Public;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Metrics.Import.Formats;

/// <summary>
/// A capture by Zeeschuimer, or 4CAT's form of one. Its addresses hold session tokens, and are never read.
/// </summary>
public sealed class Zeeschuimer(IEnumerable<JsonItem> lines) : IImport
{
    public Clues Clues => Clues.None;

    public static bool IsCapture(JsonValue? line) =>
        line.At("__import_meta") is not null
        || (line.At("data") is not null && (line.At("timestamp_collected") ?? line.At("source_platform")) is not null);

    public ImportPlan Plan(ImportContext context)
    {
        var plan = new ImportPlan(Say("Zeeschuimer capture"), context);
        return plan.Streaming(lines, line => plan.Take(line.Row, () => Add(Read(line.Value), context, plan)));
    }

    private static void Add(Findings findings, ImportContext context, ImportPlan plan)
    {
        if (findings.At > context.Now + Duration.FromDays(1))
            throw new FileRefusedException(Say("It was collected in the future."));

        // A cover's address is signed, and the batch is kept for undoing.
        foreach (var post in findings.Posts)
            plan.Add(post with { CoverUrl = null });
        foreach (var account in findings.Accounts)
            plan.Add(account);
        plan.Cover(findings.At.Day);
    }

    private static Findings Read(JsonValue? line)
    {
        var (meta, item) = line.At("__import_meta") is { } nested ? (nested, line) : (line, line.At("data"));
        if (line is not { IsObject: true })
            throw new FileRefusedException(Say("It is not valid JSON."));
        if (meta.Text("source_platform") is not (null or "tiktok.com" or "tiktok"))
            throw new FileRefusedException(Say("It is not a post from TikTok."));

        // Newer versions refresh a line's counts and keep its first timestamp.
        if ((meta.Number("last_updated") ?? meta.Number("timestamp_collected")) is not ({ } at and > 1e12 and < 1e13))
            throw new FileRefusedException(Say("It does not say when it was collected."));
        var findings = new Findings("Zeeschuimer", new(at));
        PublicItem.ReadAll([item], findings, Encounter.Opened);
        return findings.Posts.Count > 0
            ? findings
            : throw new FileRefusedException(Say("It has no post with an id and an author."));
    }
}
