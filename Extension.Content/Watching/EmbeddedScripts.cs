using Tracker.Browser.Bindings;
using Tracker.Metrics.Observing;
using Tracker.Metrics.Readers;
using static Tracker.Browser.Bindings.Globals;

namespace Tracker.Content.Watching;

/// <summary>Reads each embedded script once. In-page navigation does not refresh them, so they are dated at page load.</summary>
public sealed class EmbeddedScripts(double loadedAt)
{
    private readonly Dictionary<string, Element> _found = [];
    private readonly HashSet<string> _read = [];

    public string? Language { get; private set; }

    /// <summary>Takes hold of the scripts while the page loads, in case its own code removes them.</summary>
    public void Spot()
    {
        foreach (var source in EmbeddedSources.All)
        {
            if (!_found.ContainsKey(source.ScriptId) && Document.GetElementById(source.ScriptId) is { } script)
                _found[source.ScriptId] = script;
        }
    }

    public List<Findings> ReadNew()
    {
        Spot();
        var all = new List<Findings>();
        foreach (var source in EmbeddedSources.All.Where(source => !_read.Contains(source.ScriptId)))
        {
            if (_found.GetValueOrDefault(source.ScriptId)?.TextContent is not { } text || text.Trim() == "")
                continue;
            _read.Add(source.ScriptId);
            var (findings, language) = EmbeddedSources.Read(source, text, loadedAt);
            Language ??= language;
            all.Add(findings);
        }

        return all;
    }
}
