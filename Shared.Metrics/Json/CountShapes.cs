using Tracker.Metrics.Numbers;
using static Tracker.Metrics.Json.Shapes;

namespace Tracker.Metrics.Json;

/// <summary>Apart from <see cref="Count"/>, because numbers know nothing of JSON.</summary>
public static class CountShapes
{
    public static readonly Func<JsonValue?, bool> Counts = ListOf(
        Optional(With(("value", Between(0, Count.Ceiling)), ("step", Between(1, Count.Ceiling))))
    );
}
