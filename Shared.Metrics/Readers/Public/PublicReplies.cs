using Tracker.Metrics.Json;
using Tracker.Metrics.Observing;

namespace Tracker.Metrics.Readers.Public;

/// <summary>Reads the list and detail replies under /api/. Pages embed the detail replies in the same shape.</summary>
public static class PublicReplies
{
    // No such post, private post, no such account, private account, region lock.
    private static readonly double[] UnavailableCodes = [10204, 10216, 10221, 10222, 10231];

    public static void ReadProfilePosts(Reply reply)
    {
        // Pinned posts lead the list in its usual order only.
        var isUsualOrder = reply.Query.GetValueOrDefault("post_item_list_request_type") is null or "0";
        ReadList(reply, "itemList", Encounter.Opened, isUsualOrder);
    }

    public static void ReadList(Reply reply, string listName, Encounter encounter, bool marksPinned = false)
    {
        if (reply.Body.At(listName)?.AsArray is { } items)
            PublicItem.ReadAll(items, reply.Findings, encounter, marksPinned);
        else if (!IsEndOfList(reply.Body, listName))
            reply.Findings.Outcome = WhyEmpty(reply.Body);
    }

    public static void ReadPostDetail(Reply reply) => ReadPost(reply.Body, reply.Findings);

    public static void ReadUserDetail(Reply reply) => ReadUser(reply.Body, reply.Findings);

    public static void ReadPost(JsonValue? detail, Findings findings)
    {
        if (detail.At("itemInfo").At("itemStruct") is { } item)
            PublicItem.ReadAll([item], findings, Encounter.Opened);
        else
            findings.Outcome = WhyEmpty(detail);
    }

    public static void ReadUser(JsonValue? detail, Findings findings)
    {
        var info = detail.At("userInfo");
        if (!PublicAccount.ReadProfile(info.At("user"), info.At("stats"), info.At("statsV2"), findings))
            findings.Outcome = WhyEmpty(detail);
        PublicItem.ReadAll(info.Items("itemList"), findings, Encounter.Opened);
    }

    /// <summary>An empty list is left out of the reply. A list under a new name is not that.</summary>
    public static bool IsEndOfList(JsonValue? body, string listName) =>
        StatusOf(body) == 0 && body.At(listName) is null && body.Flag("hasMore") != true && !body.Names().Any(name => HoldsObjects(body.At(name), 2));

    public static Outcome WhyEmpty(JsonValue? body) => StatusOf(body) switch
    {
        null or 0 => Outcome.NotUnderstood,
        { } code => UnavailableCodes.Contains(code) ? Outcome.Unavailable : Outcome.Refused,
    };

    private static double? StatusOf(JsonValue? body) => body.Number("statusCode") ?? body.Number("status_code");

    private static bool HoldsObjects(JsonValue? value, int levels) =>
        (value?.AsArray ?? []).Any(item => item is { IsObject: true }) || (levels > 0 && value.Names().Any(name => HoldsObjects(value.At(name), levels - 1)));
}
