using System.Text.Json.Serialization;
using Tracker.Metrics.Numbers;

namespace Tracker.Metrics.Calendar;

/// <summary>A point in time. It is stored, sent and printed as its Unix milliseconds.</summary>
[JsonConverter(typeof(MomentConverter))]
public readonly record struct Moment(double UnixMs) : IComparable<Moment>
{
    // Spreadsheets count days from 30 December 1899.
    private const int SerialOf1970 = 25_569;

    /// <summary>Earlier than all that Tracker sees. Stored rows have it for "never".</summary>
    public static Moment Epoch => new(0);

    /// <summary>In UTC.</summary>
    public Day Day => new((int)Math.Floor(new Duration(UnixMs).TotalDays));

    /// <summary>In UTC.</summary>
    public Duration TimeOfDay => this - Day.Start;

    /// <summary>The number that a spreadsheet holds for it.</summary>
    public double Serial => (this - Epoch).TotalDays + SerialOf1970;

    public static Moment FromSerial(double serial) => Epoch + Duration.FromDays(serial - SerialOf1970).Rounded();

    public static Moment Min(Moment left, Moment right) => new(Math.Min(left.UnixMs, right.UnixMs));

    public static Moment Max(Moment left, Moment right) => new(Math.Max(left.UnixMs, right.UnixMs));

    public static Moment Clamp(Moment at, Moment earliest, Moment latest) => Min(Max(at, earliest), latest);

    public static Moment operator +(Moment at, Duration length) => new(at.UnixMs + length.Milliseconds);

    public static Moment operator -(Moment at, Duration length) => new(at.UnixMs - length.Milliseconds);

    public static Duration operator -(Moment later, Moment earlier) => new(later.UnixMs - earlier.UnixMs);

    public static bool operator <(Moment left, Moment right) => left.UnixMs < right.UnixMs;

    public static bool operator <=(Moment left, Moment right) => left.UnixMs <= right.UnixMs;

    public static bool operator >(Moment left, Moment right) => left.UnixMs > right.UnixMs;

    public static bool operator >=(Moment left, Moment right) => left.UnixMs >= right.UnixMs;

    /// <summary>Without its fraction of a millisecond.</summary>
    public Moment Floor() => new(Math.Floor(UnixMs));

    /// <summary>As <c>2026-03-02T22:00:00.000Z</c>.</summary>
    public string ToIso()
    {
        var time = Floor().TimeOfDay;
        static string Part(double total) => Digits.Pad(Math.Floor(total) % 60, 2);
        var clock = $"{Part(time.TotalHours)}:{Part(time.TotalMinutes)}:{Part(time.TotalSeconds)}";
        return $"{Day.ToIso()}T{clock}.{Digits.Pad(time.Milliseconds % 1000, 3)}Z";
    }

    public int CompareTo(Moment other) => UnixMs.CompareTo(other.UnixMs);

    public override string ToString() => $"{UnixMs}";
}
