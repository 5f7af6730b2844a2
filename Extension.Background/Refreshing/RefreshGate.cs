using Tracker.Metrics.Calendar;
using Tracker.Metrics.Json;
using Transpiler.Interop;

namespace Tracker.Background.Refreshing;

/// <summary>What limits all of Tracker's requests to TikTok. It is stored before each one, so no restart gets round it.</summary>
/// <param name="Day">The UTC day that <paramref name="Requests"/> counts.</param>
/// <param name="Failures">In a row.</param>
/// <param name="LiveUntil">Until then, scheduled requests leave the way free for Live.</param>
[ObjectLiteral]
public sealed record RefreshGate(double NotBefore, int Day, int Requests, int Failures, string? Failure, string? StoppedBy, double LiveUntil)
{
    public const int DailyCap = 300;

    public static RefreshGate From(JsonValue? stored) => new(
        stored.Number("notBefore") ?? 0,
        (int)(stored.Number("day") ?? 0),
        (int)(stored.Number("requests") ?? 0),
        (int)(stored.Number("failures") ?? 0),
        stored.Text("failure"),
        stored.Text("stoppedBy"),
        stored.Number("liveUntil") ?? 0);

    public int RequestsOn(double now) => Days.Containing(now) == Day ? Requests : 0;

    public double OpensAt(double now) => Math.Max(NotBefore, RequestsOn(now) >= DailyCap ? (Day + 1) * Days.DayMs : 0);
}
