using Tracker.Metrics.Calendar;
using Tracker.Metrics.Json;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Readers.Parsing;
using Tracker.Metrics.Readers.Public;
using Tracker.Metrics.Readers.Studio;
using Tracker.Metrics.Texts;

namespace Tracker.Metrics.Readers;

/// <param name="ReadPrivate">Reads the parts that lie beside tokens, such as who is signed in.</param>
public sealed record EmbeddedSource(
    string ScriptId,
    string Name,
    Action<JsonValue?, Findings> ReadPrivate,
    bool IsEscaped = false
);

/// <summary>The script elements in which TikTok's pages carry JSON.</summary>
public static class EmbeddedSources
{
    /// <summary>The name in a query under which a script's public parts come with the path of their page.</summary>
    public const string AddressName = "address";

    public static readonly EmbeddedSource[] All =
    [
        new("__UNIVERSAL_DATA_FOR_REHYDRATION__", SourceNames.PageData, PageData.ReadHydrationSession),
        new("api-data", SourceNames.MobilePageData, PageData.ReadSession),
        new("SIGI_STATE", SourceNames.OlderPageData, PageData.ReadSession),
        new("__FRONTITY_CONNECT_STATE__", SourceNames.EmbedPageData, (_, _) => { }),
        new("__Creator_Center_Context__", SourceNames.StudioPageData, StudioAccount.ReadContext, IsEscaped: true),
    ];

    /// <summary>Reads all of a script.</summary>
    /// <returns>The findings, and the page's language if the script states it.</returns>
    public static (Findings Findings, string? Language) Read(
        EmbeddedSource source,
        string text,
        Moment at,
        string? url = null
    )
    {
        var (findings, body) = ReadPrivate(source, text, at);
        PageData.ReadPublic(body, findings, TikTokAddress.Parse(url));
        return (ReplyShape.Note(findings, body), PageData.Language(body));
    }

    /// <summary>
    /// The tab's share of reading a script. <see cref="PageData.PublicParts"/> are left for the worker.
    /// </summary>
    public static (Findings Findings, JsonValue? Body) ReadPrivate(EmbeddedSource source, string text, Moment at)
    {
        var findings = new Findings(source.Name, at);

        // Escaped JSON has no bare quotes. Decoding JSON that was not escaped would damage captions.
        var (body, failure) = GuardedJson.Parse(
            source.IsEscaped && !text.Contains('"') ? HtmlEntities.Decode(text) : text
        );
        if (failure is { } fault)
            findings.Outcome = fault.ToOutcome();
        else
            source.ReadPrivate(body, findings);
        return (ReplyShape.Note(findings, body), body);
    }
}
