using Tracker.Browser.Adapters;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Collecting;
using Tracker.Metrics.Diagnostics;
using Tracker.Metrics.Json;

namespace Tracker.Background.Messaging;

/// <summary>
/// Times each request and, with the debug switch on, keeps a line for it. The lines hold no caption, handle or id.
/// </summary>
public sealed class Tracer(IClock clock, IKeyValueStore session, Func<Task<bool>> isOn, Action<string> print)
{
    private const string Key = "trace";
    private const int MostLines = 200;
    private const int MostFindingsDescribed = 10;

    private readonly Dictionary<string, Timing> _timings = [];
    private readonly Turns _turns = new();

    public Moment StartedAt { get; } = clock.Now;

    public Timing[] Timings => [.. _timings.Values.OrderByDescending(timing => timing.TotalMs)];

    public async Task<string[]> Lines() =>
        [.. ((await session.Get(Key))?.AsArray ?? []).Select(line => line?.AsText).OfType<string>()];

    /// <param name="reply">Null if the request was refused.</param>
    public async Task Note(string type, Request request, Moment startedAt, object? reply)
    {
        var spent = clock.Now - startedAt;
        var before = _timings.GetValueOrDefault(type) ?? new(type, 0, Duration.Zero, Duration.Zero);
        _timings[type] = new(type, before.Count + 1, before.TotalMs + spent, Duration.Max(before.LongestMs, spent));
        if (!await isOn())
            return;

        var batch =
            type == CollectReply.Name.Text
                ? [JsonValue.Parse(JsonValue.Write(reply)).At("findings")]
                : request.Body.Items("findings");
        var details = string.Concat(batch.Take(MostFindingsDescribed).Select(Describe));
        var sender = request.Sender.IsExtensionPage ? "a view" : $"tab {request.Sender.TabId}";
        var ending = reply is null ? ", refused" : "";
        var line = $"{startedAt.ToIso()} {type} from {sender}, {spent.Milliseconds} ms{ending}{details}";
        print(line);
        await _turns.Take(async () =>
            await session.Set(Key, (await Lines()).Append(line).TakeLast(MostLines).ToArray())
        );
    }

    private static string Describe(JsonValue? findings) =>
        $"; {Scrubbing.Message(findings.Text("source") ?? "")}: outcome {findings.Number("outcome")}, "
        + $"{findings.Items("posts").Length} posts, {findings.Number("skipped")} skipped";
}
