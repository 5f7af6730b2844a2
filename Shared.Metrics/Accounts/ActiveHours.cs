using Tracker.Metrics.Calendar;

namespace Tracker.Metrics.Accounts;

public static class ActiveHours
{
    /// <summary>
    /// The mean over the days for each local hour. In a zone with half hours, a UTC hour goes to the local hour that it
    /// starts in.
    /// </summary>
    public static double[] ByLocalHour(double[][] utcDays, Duration zoneOffset)
    {
        var shift = (int)Math.Floor(zoneOffset.TotalHours);
        double MeanAt(int hour) => utcDays.Sum(day => day[(hour - shift + 24) % 24]) / utcDays.Length;
        return [.. Enumerable.Range(0, 24).Select(MeanAt)];
    }
}
