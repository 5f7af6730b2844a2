using System.Text.Json.Serialization;

namespace Tracker.Metrics.Calendar;

/// <summary>
/// A point in time that is stored, sent and printed in seconds, as TikTok gives the times of posts. To reckon with one,
/// turn it into a <see cref="Moment"/>.
/// </summary>
[JsonConverter(typeof(UnixTimeConverter))]
public readonly record struct UnixTime(double Seconds)
{
    public static UnixTime Of(Moment at) => new(at.UnixMs / 1000);

    /// <summary>To whole seconds.</summary>
    public UnixTime Rounded() => new(Math.Round(Seconds));

    public Moment ToMoment() => new(Seconds * 1000);

    public override string ToString() => $"{Seconds}";
}
