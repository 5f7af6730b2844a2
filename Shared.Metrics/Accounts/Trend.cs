using Tracker.Metrics.Calendar;
using Tracker.Metrics.Numbers;
using Transpiler.Interop;

namespace Tracker.Metrics.Accounts;

/// <summary>An account's figures for each UTC day from <paramref name="FirstDay"/> to today. Null is a gap.</summary>
/// <param name="MeasuredPosts">
/// Null when the gains are Studio's. Otherwise they are estimates from this many posts.
/// </param>
[ObjectLiteral]
public sealed record Trend(
    Day FirstDay,
    double?[] Views,
    double?[] Likes,
    double?[] Comments,
    double?[] Shares,
    Count?[] Followers,
    int? MeasuredPosts
)
{
    public bool IsEstimated => MeasuredPosts is not null;

    public double? ViewsOn(Day day) => On(Views, day);

    public double? LikesOn(Day day) => On(Likes, day);

    public double? InteractionsOn(Day day) => On(Likes, day) + (On(Comments, day) ?? 0) + (On(Shares, day) ?? 0);

    public double? EngagementOn(Day day) => ViewsOn(day) > 0 ? InteractionsOn(day) / ViewsOn(day) * 100 : null;

    public Count? FollowersOn(Day day) =>
        day >= FirstDay && day < FirstDay + Followers.Length ? Followers[day - FirstDay] : null;

    private double? On(double?[] series, Day day) =>
        day >= FirstDay && day < FirstDay + series.Length ? series[day - FirstDay] : null;
}
