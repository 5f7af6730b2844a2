using Tracker.Metrics.Calendar;
using Tracker.Metrics.Json;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Readers;

namespace Tracker.Tests.Probe;

/// <summary>Runs on .NET and, transpiled, in Node.</summary>
public static class ReaderProbe
{
    /// <param name="input">
    /// JSON: the <c>path</c> and <c>query</c> of a reply or the id of a <c>script</c>, and its <c>text</c>.
    /// </param>
    public static string Read(string input)
    {
        var at = new Moment(1_790_000_000_000);
        var job = JsonValue.Parse(input);
        var query = new Dictionary<string, string>();
        foreach (var name in job.At("query").Names())
            query[name] = job.At("query").Text(name)!;
        return JsonValue.Write(
            job.Text("script") is { } id
                ? EmbeddedSources
                    .Read(EmbeddedSources.All.FirstOrDefault(source => source.ScriptId == id)!, job.Text("text")!, at)
                    .Findings
                : WorkerReaders.Read(ReplySources.Find(job.Text("path")!)!, query, job.Text("text")!, at)
        );
    }
}
