using Tracker.Metrics.Json;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Readers.Parsing;

namespace Tracker.Metrics.Readers.Public;

/// <summary>Reads the list and detail replies under /api/. Pages embed the detail replies in the same shape.</summary>
public static class PublicReplies
{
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
        else if (!EmptyReplies.LeavesOutList(reply.Body, listName))
            reply.Findings.Outcome = WhyEmpty(reply.Body);
    }

    public static void ReadPostDetail(Reply reply) =>
        ReadPost(reply.Body, reply.Findings, NumericIds.ReadId(reply.Query.GetValueOrDefault("itemId")));

    public static void ReadUserDetail(Reply reply) =>
        ReadUser(reply.Body, reply.Findings, AccountRef.Of(null, reply.Query.GetValueOrDefault("uniqueId")));

    /// <param name="askedId">From the request, since a reply without the post does not name it.</param>
    public static void ReadPost(JsonValue? detail, Findings findings, string? askedId)
    {
        var item = detail.At("itemInfo").At("itemStruct");
        if (EmptyReplies.IsBlank(item))
        {
            findings.Outcome = WhyEmpty(detail);
            findings.Absence = Unavailability.OfPost(
                askedId,
                EmptyReplies.StatusOf(detail),
                detail.Text("statusMsg") ?? detail.Text("status_msg")
            );
        }
        else if (PublicItem.IsAgeGated(item))
        {
            findings.Outcome = Outcome.Unavailable;
        }
        else
        {
            PublicItem.ReadAll([item], findings, Encounter.Opened);
        }
    }

    public static void ReadUser(JsonValue? detail, Findings findings, AccountRef? asked)
    {
        var info = detail.At("userInfo");
        if (!PublicAccount.ReadProfile(info.At("user"), info.At("stats"), info.At("statsV2"), findings))
            findings.Outcome = WhyEmpty(detail);
        PublicItem.ReadAll(info.Items("itemList"), findings, Encounter.Opened);

        var user = info.At("user");
        var account = AccountRef.Of(user.Id("id"), user.Text("uniqueId")) ?? asked;
        findings.Absence =
            account is not null && user.Flag("privateAccount") == true
                ? new(null, account, States.Private)
                : Unavailability.OfAccount(account, EmptyReplies.StatusOf(detail)) ?? findings.Absence;
    }

    public static Outcome WhyEmpty(JsonValue? body) =>
        EmptyReplies.StatusOf(body) switch
        {
            null or 0 => EmptyReplies.IsBlank(body) ? Outcome.Empty : Outcome.NotUnderstood,
            { } code => Unavailability.IsItsCode(code) ? Outcome.Unavailable : Outcome.Refused,
        };
}
