using Transpiler.Interop;

namespace Tracker.Metrics.Observing;

/// <summary>One figure for each of a run of days. Null is a day without data.</summary>
/// <param name="FirstDay">Days since 1970, in UTC.</param>
/// <param name="Doubt">1 or -1 when the run may really start a day later or earlier, because the user's date was not the UTC date. Otherwise 0.</param>
[ObjectLiteral]
public sealed record DailySeries(string Metric, int FirstDay, int Doubt, double?[] Values, double At)
{
    public static string[] Metrics =>
    [
        "views", "profileViews", "likes", "comments", "shares", "reachedAudience", "followers", "netFollowers", "uniqueViewers", "newViewers", "returningViewers",
        "newFollowers", "lostFollowers", "engagedAudience", "phoneClicks", "leads",
    ];

    /// <summary>Files write zero for days without data too, so their zeros rank below any other statement.</summary>
    public bool ZeroMayBeUnknown { get; init; }
}
