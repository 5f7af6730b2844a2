using Tracker.Browser.Bindings;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Readers;
using Tracker.Metrics.Readers.Public;
using static Tracker.Browser.Bindings.Globals;

namespace Tracker.Content.Collecting;

/// <summary>What the tab has read of a script, and the JSON that it leaves to the worker.</summary>
internal sealed record ReadScript(string Id, Findings Findings, string? PublicParts);

/// <summary>
/// Reads each embedded script once. In-page navigation does not refresh them, so they are dated at page load.
/// </summary>
internal sealed class EmbeddedScripts(Moment loadedAt)
{
    private readonly Dictionary<string, Element> _found = [];
    private readonly HashSet<string> _read = [];

    public string? Language { get; private set; }

    public List<ReadScript> ReadNew()
    {
        Spot();
        var all = new List<ReadScript>();
        foreach (var source in EmbeddedSources.All.Where(source => !_read.Contains(source.ScriptId)))
        {
            var script = _found.GetValueOrDefault(source.ScriptId);
            if (script is null || !IsWhole(script) || script.TextContent is not { } text || text.Trim() == "")
                continue;
            _read.Add(source.ScriptId);
            var (findings, body) = EmbeddedSources.ReadPrivate(source, text, loadedAt);
            Language ??= PageData.Language(body);
            all.Add(
                new(source.ScriptId, IsFromHistory() ? WithoutSession(findings) : findings, PageData.PublicParts(body))
            );
        }

        return all;
    }

    // Takes hold of the scripts while the page loads, in case its own code removes them.
    private void Spot()
    {
        foreach (var source in EmbeddedSources.All)
        {
            if (!_found.ContainsKey(source.ScriptId) && Document.GetElementById(source.ScriptId) is { } script)
                _found[source.ScriptId] = script;
        }
    }

    private static bool IsWhole(Element script) => Document.ReadyState != "loading" || script.NextSibling is not null;

    private static bool IsFromHistory() => Navigation is { Type: "back_forward", DeliveryType: "cache" or null };

    // Back and a restored tab may show a stored page, which says who was signed in then. Its posts are still theirs.
    private static Findings WithoutSession(Findings findings) =>
        findings with
        {
            StatedSession = null,
            Posts =
            [
                .. findings.Posts.Select(post => post with { Author = post.Author ?? findings.StatedSession?.Account }),
            ],
        };
}
