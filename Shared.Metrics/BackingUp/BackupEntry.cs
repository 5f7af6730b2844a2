using Tracker.Metrics.Alerts;
using Tracker.Metrics.History;
using Tracker.Metrics.Json;
using Tracker.Metrics.Messages;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observing;
using Tracker.Metrics.Records;
using Transpiler.Interop;
using static Tracker.Metrics.Json.Shapes;

namespace Tracker.Metrics.BackingUp;

/// <summary>One line of a backup. An account or a post comes with its readings and insights, a daily run with its account's key, and a mark with its own.</summary>
[ObjectLiteral]
public sealed class BackupEntry
{
    public AccountRecord? Account { get; init; }

    public PostRecord? Post { get; init; }

    public ReadingPage[]? Readings { get; init; }

    public Insight[]? Insights { get; init; }

    public DailyRun? Daily { get; init; }

    public string? Of { get; init; }

    public SourceHealth? Source { get; init; }

    public Session? Session { get; init; }

    public Alert? Alert { get; init; }

    public Mark? Mark { get; init; }
}

public static class BackupEntries
{
    private static readonly Func<JsonValue?, bool> Attached = With(("readings", ListOf(RecordShapes.ReadingPage)), ("insights", ListOf(RecordShapes.Insight)));

    private static readonly (string Name, Func<JsonValue?, bool> Shape)[] Kinds =
    [
        ("account", Where(With(("account", RecordShapes.Account)), Attached)),
        ("post", Where(With(("post", RecordShapes.Post)), Attached)),
        ("daily", With(("daily", RecordShapes.DailyRun), ("of", RecordShapes.Key))),
        ("source", With(("source", RecordShapes.Source))),
        ("alert", With(("alert", AlertShapes.Alert))),
        ("mark", With(("mark", AlertShapes.Mark), ("of", Text))),
        ("session", With(("session", RecordShapes.Session))),
    ];

    public static bool IsValid(JsonValue? entry) => Kinds.Where(kind => entry.At(kind.Name) is not null).ToList() is { Count: 1 } kinds && kinds[0].Shape(entry);
}
