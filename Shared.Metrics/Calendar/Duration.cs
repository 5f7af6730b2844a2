using System.Text.Json.Serialization;

namespace Tracker.Metrics.Calendar;

/// <summary>A length of time. It is stored, sent and printed as its milliseconds.</summary>
[JsonConverter(typeof(DurationConverter))]
public readonly record struct Duration(double Milliseconds) : IComparable<Duration>
{
    private const double PerSecond = 1000;
    private const double PerMinute = 60 * PerSecond;
    private const double PerHour = 60 * PerMinute;
    private const double PerDay = 24 * PerHour;

    public static Duration Zero => new(0);

    public double TotalSeconds => Milliseconds / PerSecond;

    public double TotalMinutes => Milliseconds / PerMinute;

    public double TotalHours => Milliseconds / PerHour;

    public double TotalDays => Milliseconds / PerDay;

    public static Duration FromMilliseconds(double milliseconds) => new(milliseconds);

    public static Duration FromSeconds(double seconds) => new(seconds * PerSecond);

    public static Duration FromMinutes(double minutes) => new(minutes * PerMinute);

    public static Duration FromHours(double hours) => new(hours * PerHour);

    public static Duration FromDays(double days) => new(days * PerDay);

    public static Duration Min(Duration left, Duration right) => new(Math.Min(left.Milliseconds, right.Milliseconds));

    public static Duration Max(Duration left, Duration right) => new(Math.Max(left.Milliseconds, right.Milliseconds));

    public static Duration operator +(Duration left, Duration right) => new(left.Milliseconds + right.Milliseconds);

    public static Duration operator -(Duration left, Duration right) => new(left.Milliseconds - right.Milliseconds);

    public static Duration operator -(Duration length) => new(-length.Milliseconds);

    public static Duration operator *(Duration length, double factor) => new(length.Milliseconds * factor);

    public static Duration operator *(double factor, Duration length) => new(factor * length.Milliseconds);

    public static Duration operator /(Duration length, double divisor) => new(length.Milliseconds / divisor);

    public static double operator /(Duration left, Duration right) => left.Milliseconds / right.Milliseconds;

    public static bool operator <(Duration left, Duration right) => left.Milliseconds < right.Milliseconds;

    public static bool operator <=(Duration left, Duration right) => left.Milliseconds <= right.Milliseconds;

    public static bool operator >(Duration left, Duration right) => left.Milliseconds > right.Milliseconds;

    public static bool operator >=(Duration left, Duration right) => left.Milliseconds >= right.Milliseconds;

    public Duration Abs() => new(Math.Abs(Milliseconds));

    /// <summary>To whole milliseconds.</summary>
    public Duration Rounded() => new(Math.Round(Milliseconds));

    public int CompareTo(Duration other) => Milliseconds.CompareTo(other.Milliseconds);

    public override string ToString() => $"{Milliseconds}";
}
