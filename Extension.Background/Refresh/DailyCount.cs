using Tracker.Metrics.Calendar;
using Tracker.Metrics.Json;
using Transpiler.Interop;

namespace Tracker.Background.Refresh;

[ObjectLiteral]
public sealed record DayOfRequests(Day Day, int Requests)
{
    public static DayOfRequests None => new(Day.Epoch, 0);

    public static DayOfRequests From(JsonValue? stored) =>
        new(new((int)(stored.Number("day") ?? 0)), (int)(stored.Number("requests") ?? 0));
}

/// <summary>
/// The requests of a UTC day. Those made while the clock was wrong count towards the day it returns to.
/// </summary>
/// <param name="Before">The day that was counted before, in case the clock returns to it.</param>
public sealed record DailyCount(DayOfRequests Latest, DayOfRequests Before)
{
    public DailyCount On(Day day)
    {
        if (day == Latest.Day)
            return this;
        var isSetBack = day < Latest.Day;
        var isReturn = day == Before.Day;
        if (!isSetBack && !isReturn)
            return new(new(day, 0), Latest);

        // A day that was reached by going back took the count along. One that was reached by going on began at 0.
        var requests = Latest.Requests + (isSetBack && isReturn ? Before.Requests : 0);
        return new(new(day, requests), isReturn ? DayOfRequests.None : Latest);
    }
}
