namespace Tracker.Metrics.Importing.Documents;

/// <summary>Matches times that name no zone with tracked posts.</summary>
public static class PostMatching
{
    private const double ToleranceSeconds = 60;
    private const double ZoneStepSeconds = 900;
    private const int ZoneSteps = 14 * 4;

    // With over a hundred zones to try, a match or two may be chance.
    private const int FewestToTellZone = 3;

    /// <summary>For each time in Unix seconds, the id of the only post within a minute of it, in the zone that fits the most.</summary>
    public static string?[] Match(IReadOnlyList<double?> times, IReadOnlyList<KnownPost> posts)
    {
        var byMinute = new Dictionary<double, List<(string Id, double Time)>>();
        foreach (var minute in posts.SelectMany(post => post.Times.Select(time => (post.Id, Time: time))).GroupBy(post => Math.Floor(post.Time / ToleranceSeconds)))
            byMinute[minute.Key] = [.. minute];
        string? Only(double time) => Enumerable.Range(-1, 3).SelectMany(step => byMinute.GetValueOrDefault(Math.Floor(time / ToleranceSeconds) + step) ?? [])
            .Where(post => Math.Abs(post.Time - time) <= ToleranceSeconds).Select(post => post.Id).Distinct().ToList() is { Count: 1 } ids ? ids[0] : null;
        int Fits(int zone) => times.OfType<double>().Take(200).Count(time => Only(time + zone * ZoneStepSeconds) is not null);

        var best = Enumerable.Range(-ZoneSteps, 2 * ZoneSteps + 1).OrderByDescending(Fits).ThenBy(zone => zone != 0).First();
        var shift = Fits(best) >= FewestToTellZone ? best * ZoneStepSeconds : 0;
        var matched = times.Select(time => time is { } known ? Only(known + shift) : null).ToList();
        var claims = new Dictionary<string, int>();
        foreach (var id in matched.OfType<string>())
            claims[id] = claims.GetValueOrDefault(id) + 1;
        return [.. matched.Select(id => id is not null && claims[id] == 1 ? id : null)];
    }
}
