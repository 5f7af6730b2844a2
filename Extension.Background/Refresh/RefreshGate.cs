using Tracker.Background.Scheduling;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Json;
using Transpiler.Interop;

namespace Tracker.Background.Refresh;

/// <summary>What limits all requests to TikTok. It is stored before each one, so no restart gets round it.</summary>
/// <param name="Day">The UTC day that <paramref name="Requests"/> counts.</param>
/// <param name="Failures">In a row.</param>
/// <param name="LiveUntil">Until then, scheduled requests leave the way free for Live.</param>
[ObjectLiteral]
public sealed record RefreshGate(
    Moment NotBefore,
    Day Day,
    int Requests,
    int Failures,
    string? Failure,
    string? StoppedBy,
    Moment LiveUntil
)
{
    public const int DailyCap = 300;

    public Moment Since { get; init; }

    public Stretch? Displaced { get; init; }

    public DayOfRequests DayBefore { get; init; } = DayOfRequests.None;

    /// <summary>The pages that met an obstacle since one last got through.</summary>
    public string[] Blocked { get; init; } = [];

    /// <summary>The stored gate as it stands now, whatever the clock has done since.</summary>
    public static RefreshGate From(JsonValue? stored, Moment now)
    {
        var wait = Wait.From(stored, "notBefore", now).AsOf(now);
        var counted = new DailyCount(DayOfRequests.From(stored), DayOfRequests.From(stored.At("dayBefore")));
        var count = counted.On(now.Day);
        return new(
            wait.Until,
            count.Latest.Day,
            count.Latest.Requests,
            (int)(stored.Number("failures") ?? 0),
            stored.Text("failure"),
            stored.Text("stoppedBy"),
            new Present(now).IfPast(stored.Time("liveUntil")) ?? Moment.Epoch
        )
        {
            Since = wait.Since,
            Displaced = wait.Displaced,
            DayBefore = count.Before,
            Blocked = [.. stored.Items("blocked").Select(key => key?.AsText).OfType<string>()],
        };
    }

    public Moment OpensAt() => Requests >= DailyCap ? Moment.Max(NotBefore, Day.End) : NotBefore;

    public RefreshGate ClosedUntil(Moment until, Moment now)
    {
        var wait = new Wait(Since, NotBefore, Displaced).Next(now, until);
        return this with { Since = wait.Since, NotBefore = wait.Until, Displaced = wait.Displaced };
    }
}
