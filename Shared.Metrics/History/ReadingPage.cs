using Tracker.Metrics.Calendar;
using Tracker.Metrics.Json;
using Tracker.Metrics.Numbers;
using Transpiler.Interop;
using static Tracker.Metrics.Json.Shapes;

namespace Tracker.Metrics.History;

/// <summary>
/// Up to <see cref="Capacity"/> readings in one stored row, as a flat array: the time, then a value and a step for each
/// of <paramref name="Width"/> counts. A step of 0 is unknown.
/// </summary>
[ObjectLiteral]
public sealed record ReadingPage(int Width, double[] Numbers)
{
    public const int Capacity = 128;

    public static readonly Func<JsonValue?, bool> Shape = Where(
        With(("width", Whole(0, 100)), ("numbers", ListOf(Between(0, Count.Ceiling)))),
        page => page.Items("numbers").Length % (1 + 2 * page.Number("width")) == 0
    );

    public int Length => Numbers.Length / (1 + 2 * Width);

    public IEnumerable<Moment> Times() =>
        Enumerable.Range(0, Length).Select(index => new Moment(Numbers[index * (1 + 2 * Width)]));

    public static ReadingPage Pack(IReadOnlyList<Reading> readings)
    {
        var width = readings.Count == 0 ? 0 : readings.Max(reading => reading.Counts.Length);
        var numbers = new List<double>();
        foreach (var reading in readings)
        {
            numbers.Add(reading.At.UnixMs);
            for (var position = 0; position < width; position++)
            {
                numbers.Add(reading.Counts.At(position)?.Value ?? 0);
                numbers.Add(reading.Counts.At(position)?.Step ?? 0);
            }
        }

        return new(width, [.. numbers]);
    }

    /// <summary>
    /// The parts as one page without unpacking them. Null if they do not fit on one, or differ in width.
    /// </summary>
    public static ReadingPage? Join(ReadingPage[] parts)
    {
        if (parts.Any(part => part.Width != parts[0].Width) || parts.Sum(part => part.Length) > Capacity)
            return null;
        var numbers = new List<double>();
        foreach (var part in parts)
            numbers.AddRange(part.Numbers);
        return new(parts[0].Width, [.. numbers]);
    }

    public List<Reading> Unpack()
    {
        var readings = new List<Reading>();
        for (var start = 0; start < Numbers.Length; start += 1 + 2 * Width)
        {
            var counts = new Count?[Width];
            for (var position = 0; position < Width; position++)
            {
                var step = Numbers[start + 2 + 2 * position];
                counts[position] = step == 0 ? null : new(Numbers[start + 1 + 2 * position], step);
            }

            readings.Add(new(new(Numbers[start]), counts));
        }

        return readings;
    }
}
