using Tracker.Metrics.Calendar;
using Tracker.Metrics.Numbers;

namespace Tracker.Metrics.Json;

/// <summary>Reads JSON of unknown shape. Whatever is absent or of another type comes back as null.</summary>
public static class JsonPaths
{
    public static JsonValue? At(this JsonValue? value, string name) =>
        value is { IsObject: true } ? value.Member(name) : null;

    public static string? Text(this JsonValue? value, string name) => value.At(name)?.AsText;

    public static bool? Flag(this JsonValue? value, string name) => value.At(name)?.AsFlag;

    public static double? Number(this JsonValue? value, string name) => value.At(name).ToNumber();

    public static Moment? Time(this JsonValue? value, string name) =>
        value.Number(name) is { } number ? new(number) : null;

    public static JsonValue?[] Items(this JsonValue? value, string name) => value.At(name)?.AsArray ?? [];

    public static string[] Names(this JsonValue? value) => value is { IsObject: true } ? value.Keys : [];

    /// <summary>
    /// TikTok sends one and the same field as a number in one reply and as a string of digits in the next.
    /// </summary>
    public static double? ToNumber(this JsonValue? value) =>
        (value?.AsText is { } text ? Digits.Parse(text) : value?.AsNumber) is { } number && double.IsFinite(number)
            ? number
            : null;
}
