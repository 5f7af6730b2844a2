using Tracker.Metrics.Json;
using Tracker.Metrics.Numbers;

namespace Tracker.Metrics.Readers.Parsing;

/// <summary>Tells a reply that holds nothing, which is no news, from one whose data has moved, which is.</summary>
public static class EmptyReplies
{
    private const int LongestLabel = 200;
    private const int ShortestPostId = 15;

    // What comes with a reply whether or not it has data.
    private static readonly string[] Envelope =
    [
        "statusCode",
        "status_code",
        "statusMsg",
        "status_msg",
        "BaseResp",
        "extra",
        "log_pb",
        "shareMeta",
        "cursor",
        "hasMore",
        "has_more",
        "hasMorePrevious",
        "ad_info",
        "global_doodle_config",
    ];

    public static double? StatusOf(JsonValue? body) => body.Number("statusCode") ?? body.Number("status_code");

    /// <summary>Whether it holds nothing but an envelope, nulls, zeros, and containers of the same.</summary>
    public static bool IsBlank(JsonValue? value) =>
        value?.AsText is "" or "0"
        || (value?.AsText is null && (value?.AsNumber ?? 0) == 0 && value?.AsFlag != true && Parts(value).All(IsBlank));

    /// <summary>
    /// TikTok leaves out a list that is empty, or closed to the visitor, and may still say that it has more.
    /// A list under a new name or in a new form is not that.
    /// </summary>
    public static bool LeavesOutList(JsonValue? body, string listName) =>
        StatusOf(body) == 0 && IsBlank(body.At(listName)) && !HoldsItems(body);

    private static IEnumerable<JsonValue?> Parts(JsonValue? value) =>
        value?.AsArray ?? value.Names().Where(name => !Envelope.Contains(name)).Select(name => value.At(name));

    // New flags and labels come and go. Items show as a list, by their ids, or packed into a long text.
    private static bool HoldsItems(JsonValue? value) =>
        value?.AsText is { } text
            ? text.Length > LongestLabel || (text.Length >= ShortestPostId && NumericIds.AsId(text) is not null)
            : value.Names().Any(name => NumericIds.AsId(name) is not null)
                || Parts(value).Any(part => HoldsItems(part) || (value?.AsArray is not null && IsRecord(part)));

    private static bool IsRecord(JsonValue? value) => value is { IsObject: true } && !IsBlank(value);
}
