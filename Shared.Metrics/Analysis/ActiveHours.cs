namespace Tracker.Metrics.Analysis;

public static class ActiveHours
{
    /// <summary>The mean over the days for each local hour. In a zone with half hours, a UTC hour goes to the local hour that it starts in.</summary>
    public static double[] ByLocalHour(double[][] utcDays, double zoneMinutes)
    {
        var shift = (int)Math.Floor(zoneMinutes / 60);
        return [.. Enumerable.Range(0, 24).Select(hour => utcDays.Sum(day => day[(hour - shift + 24) % 24]) / utcDays.Length)];
    }
}
