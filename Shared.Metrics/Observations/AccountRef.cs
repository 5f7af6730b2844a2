using System.Text.RegularExpressions;
using Tracker.Metrics.Json;
using Tracker.Metrics.Numbers;
using Transpiler.Interop;
using static Tracker.Metrics.Json.Shapes;

namespace Tracker.Metrics.Observations;

/// <summary>An account as a source names it: by numeric id, by handle, or both.</summary>
[ObjectLiteral]
public sealed record AccountRef(string? Id, string? Handle)
{
    private const int ShortestLikelyId = 15;

    public static Func<JsonValue?, bool> Shape => With(("id", Optional(Shapes.Id)), ("handle", Optional(Text)));

    private static readonly Regex ValidHandle = new(@"^[^\u0000-\u0020/:@?#]{1,64}\z");

    public static AccountRef? Of(string? id, string? handle) =>
        id is null && Normalize(handle) is null ? null : new(id, Normalize(handle));

    /// <summary>Handles ignore case. TikTok's own links use <c>_</c> when they do not know the handle.</summary>
    public static string? Normalize(string? handle)
    {
        var text = handle?.Trim().ToLowerInvariant() ?? "";
        text = text.StartsWith('@') ? text[1..] : text;
        return text != "_" && ValidHandle.IsMatch(text) ? text : null;
    }

    /// <summary>
    /// Any name of digits may be an id or a handle. One this long is an id until a source says otherwise.
    /// </summary>
    public static bool IsLikelyId(string name) => name.Length >= ShortestLikelyId && Digits.AreAll(name);

    public bool IsSameAs(AccountRef? other) =>
        other is not null && (Id is not null && other.Id is not null ? Id == other.Id : Handle == other.Handle);
}
