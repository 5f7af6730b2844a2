using System.Text.Json;
using System.Text.Json.Serialization;
using Transpiler.Interop;

namespace Tracker.Metrics.Calendar;

/// <summary>Writes a time as a bare number on .NET, which is what it is in the browser.</summary>
[External]
internal abstract class NumberConverter<T>(Func<double, T> wrap, Func<T, double> unwrap) : JsonConverter<T>
{
    public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        wrap(reader.GetDouble());

    public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
        writer.WriteNumberValue(unwrap(value));
}

[External]
internal sealed class MomentConverter() : NumberConverter<Moment>(number => new(number), at => at.UnixMs);

[External]
internal sealed class UnixTimeConverter() : NumberConverter<UnixTime>(number => new(number), time => time.Seconds);

[External]
internal sealed class DurationConverter()
    : NumberConverter<Duration>(number => new(number), length => length.Milliseconds);

[External]
internal sealed class DayConverter() : NumberConverter<Day>(number => new((int)number), day => day.Number);
