using Tracker.Metrics.Calendar;
using Tracker.Metrics.Json;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Texts;

namespace Tracker.Metrics.Readers.Parsing;

/// <summary>Checks on the kinds of field that all of TikTok's JSON shares.</summary>
public static class Fields
{
    /// <summary>A numeric id. One that arrived as a number too large to be exact is refused.</summary>
    public static string? Id(this JsonValue? owner, string name) =>
        NumericIds.ReadId(
            owner.Text(name) ?? (Count.Exact(owner.At(name)?.AsNumber) is { } small ? $"{small.Value}" : null)
        );

    public static UnixTime? Timestamp(this JsonValue? owner, string name) =>
        owner.Number(name) is { } seconds and > 0 and < 1e10 ? new(Math.Floor(seconds)) : null;

    public static Count? ExactCount(this JsonValue? owner, string name) => Count.Exact(owner.Number(name));

    public static double? Positive(this JsonValue? owner, string name) =>
        owner.Number(name) is { } number and > 0 ? number : null;

    public static string? Words(this JsonValue? owner, string name) => LongTexts.Clip(owner.Text(name));
}
