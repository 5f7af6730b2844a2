using Tracker.Metrics.Calendar;
using Tracker.Metrics.Json;
using Transpiler.Interop;
using static Tracker.Metrics.Json.Shapes;

namespace Tracker.Metrics.Observations;

/// <summary>One figure for each of a run of days. Null is a day without data.</summary>
/// <param name="Doubt">
/// 1 or -1 when the run may really start a day later or earlier, because the user's date was not the UTC date.
/// Otherwise 0.
/// </param>
[ObjectLiteral]
public sealed record DailySeries(string Metric, Day FirstDay, int Doubt, double?[] Values, Moment At)
{
    public static readonly Func<JsonValue?, bool> Shape = With(
        ("metric", OneOf(DailySeries.Metrics)),
        ("firstDay", Whole(-1, 100_000)),
        ("doubt", Whole(-1, 1)),
        ("values", ListOf(Optional(Number)))
    );

    public static string[] Metrics =>
        [
            "views",
            "profileViews",
            "likes",
            "comments",
            "shares",
            "reachedAudience",
            "followers",
            "netFollowers",
            "uniqueViewers",
            "newViewers",
            "returningViewers",
            "newFollowers",
            "lostFollowers",
            "engagedAudience",
            "phoneClicks",
            "leads",
        ];

    /// <summary>Files write zero for days without data too, so their zeros rank below any other statement.</summary>
    public bool ZeroMayBeUnknown { get; init; }
}
