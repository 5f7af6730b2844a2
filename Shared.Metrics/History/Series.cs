using Tracker.Metrics.Json;
using Tracker.Metrics.Observations;
using Transpiler.Interop;
using static Tracker.Metrics.Json.Shapes;

namespace Tracker.Metrics.History;

/// <summary>What a file says of a post, once, and all the readings that it has of it.</summary>
/// <param name="Post">At its newest time, and without counts.</param>
[ObjectLiteral]
public sealed record PostSeries(PostObservation Post, ReadingPage Readings)
{
    public static readonly Func<JsonValue?, bool> Shape = With(
        ("post", FindingsShape.Post),
        ("readings", ReadingPage.Shape)
    );
}

/// <param name="Account">At its newest time, and without counts.</param>
[ObjectLiteral]
public sealed record AccountSeries(AccountObservation Account, ReadingPage Readings)
{
    public static readonly Func<JsonValue?, bool> Shape = With(
        ("account", FindingsShape.Account),
        ("readings", ReadingPage.Shape)
    );
}
