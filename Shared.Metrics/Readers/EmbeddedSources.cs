using Tracker.Metrics.Diagnosing;
using Tracker.Metrics.Json;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observing;
using Tracker.Metrics.Readers.Public;
using Tracker.Metrics.Readers.Studio;

namespace Tracker.Metrics.Readers;

public sealed record EmbeddedSource(string ScriptId, string Name, Action<JsonValue?, Findings> Read, bool IsEscaped = false);

/// <summary>The script elements in which TikTok's pages carry JSON.</summary>
public static class EmbeddedSources
{
    public static readonly EmbeddedSource[] All =
    [
        new("__UNIVERSAL_DATA_FOR_REHYDRATION__", "Page data", PageData.ReadHydration),
        new("api-data", "Mobile page data", PageData.ReadApiData),
        new("SIGI_STATE", "Older page data", PageData.ReadSigiState),
        new("__Creator_Center_Context__", "Studio page data", StudioAccount.ReadContext, IsEscaped: true),
    ];

    /// <returns>The findings, and the page's language if the script states it.</returns>
    public static (Findings Findings, string? Language) Read(EmbeddedSource source, string text, double at)
    {
        var findings = new Findings(source.Name, at);

        // Escaped JSON has no bare quotes. Decoding JSON that was not escaped would damage captions.
        var (body, failure) = GuardedJson.Parse(source.IsEscaped && !text.Contains('"') ? HtmlEntities.Decode(text) : text);
        if (failure is { } outcome)
            findings.Outcome = outcome;
        else
            source.Read(body, findings);
        return (ReplyShape.Note(findings, body), (PageData.AppContext(body) ?? body.At("commonAppContext")).Text("language"));
    }
}
