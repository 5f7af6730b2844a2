using Tracker.Metrics.Json;
using Tracker.Metrics.Numbers;

namespace Tracker.Metrics.Readers;

/// <summary>Checks on the kinds of field that all of TikTok's JSON shares.</summary>
public static class Fields
{
    private const int LongestText = 5000;
    private const int LongestId = 25;

    /// <summary>A numeric id. One that arrived as a number too large to be exact is refused.</summary>
    public static string? Id(this JsonValue? owner, string name) =>
        AsId(owner.Text(name) ?? (Count.Exact(owner.At(name)?.AsNumber) is { } small ? $"{small.Value}" : null));

    public static string? AsId(string? text) => text is { Length: <= LongestId } and not "0" && Digits.AreAll(text) ? text : null;

    /// <summary>The top 32 bits of a post's id are the Unix time of its upload. 0 for an id that is not a number.</summary>
    public static double UploadSeconds(string postId) => Math.Floor((Digits.Parse(postId) ?? 0) / 4_294_967_296) is < 1e10 and var seconds ? seconds : 0;

    public static double? UnixSeconds(this JsonValue? owner, string name) => owner.Number(name) is { } seconds and > 0 and < 1e10 ? Math.Floor(seconds) : null;

    public static Count? ExactCount(this JsonValue? owner, string name) => Count.Exact(owner.Number(name));

    public static double? Positive(this JsonValue? owner, string name) => owner.Number(name) is { } number and > 0 ? number : null;

    public static string? Words(this JsonValue? owner, string name) => Clip(owner.Text(name));

    /// <summary>Ends in an ellipsis if it is cut, and stops short of half an emoji.</summary>
    public static string Shorten(string text, int longest) => text.Length <= longest ? text : text[..(text[longest - 1] is >= '\ud800' and < '\udc00' ? longest - 1 : longest)] + "…";

    public static string? Clip(string? text) => text is { Length: > LongestText } ? text[..LongestText] : text;
}
