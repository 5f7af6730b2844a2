using Tracker.Metrics.Json;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Readers.Parsing;
using Tracker.Metrics.Texts;

namespace Tracker.Metrics.Readers.Studio;

/// <summary>Reads the insight endpoint, which answers for the signed-in account and for its posts.</summary>
public static class InsightReply
{
    public static void Read(Reply reply)
    {
        var body = reply.Body;
        var findings = reply.Findings;
        if (StudioStatus.RecordFailure(body, findings))
            return;

        findings.StatedOwner = AccountRef.Of(null, body.At("user_info").Text("unique_id"));
        var requests = InsightRequest.AllIn(reply);
        InsightDays.Read(reply, requests);
        ReadFields(reply, requests, InsightFields.OfAccount, null);
        if (Count.Exact(InsightCells.Number(body.At("follower_num"))) is { } followers)
            findings.Accounts.Add(new(null, findings.At, Encounter.Studio, CountArrays.ForAccount(followers)));
        ReadPost(reply, requests);
        if (!findings.HasNumbers && IsUnanswered(body, requests))
            findings.Outcome = Outcome.NotUnderstood;
    }

    private static void ReadPost(Reply reply, List<InsightRequest> requests)
    {
        var info = reply.Body.At("video_info");
        var ids = requests
            .Select(request => request.PostId)
            .Append(info.Id("aweme_id"))
            .OfType<string>()
            .Distinct()
            .ToList();

        // The figures do not say whose they are, so with two posts in one request they belong to neither.
        var isAboutOnePost = ids.Count == 1;
        var found = reply.Findings.Insights.Count;
        if (isAboutOnePost)
            ReadFields(reply, requests, InsightFields.OfPost, ids[0]);

        var stats = info.At("statistics");
        var realtimeViews = Count.Exact(InsightCells.Number(reply.Body.At("realtime_total_video_views")));
        var views = (isAboutOnePost ? realtimeViews : null) ?? stats.ExactCount("play_count");
        var saysNothing = info is null && views is null && reply.Findings.Insights.Count == found;
        if (saysNothing || (isAboutOnePost ? ids[0] : info.Id("aweme_id")) is not { } id)
            return;

        var counts = CountArrays.ForPost(
            views,
            stats.ExactCount("digg_count"),
            stats.ExactCount("comment_count"),
            stats.ExactCount("share_count"),
            stats.ExactCount("collect_count")
        );
        reply.Findings.Posts.Add(
            new(
                id,
                reply.Findings.At,
                Encounter.Studio,
                AccountRef.Of(info.At("author").Id("uid"), info.At("author").Text("unique_id")),
                counts
            )
            {
                Caption = info.Words("desc"),
                Hashtags = Hashtags.InCaption(info.Words("desc")),
                DurationSeconds = info.At("video").Positive("duration") / 1000,
                PostedAt = info.Timestamp("create_time"),
            }
        );
    }

    private static void ReadFields(Reply reply, List<InsightRequest> requests, InsightField[] fields, string? postId)
    {
        var named = new HashSet<string>();
        foreach (var field in fields)
        {
            var period = postId is null
                ? requests.FirstOrDefault(request => request.Type == (field.AskedAs ?? field.Key))?.PeriodDays
                : null;
            var blank = new Insight(field.Name, postId, reply.Findings.At) { PeriodDays = period };
            if (field.Fill(blank, reply.Body.At(field.Key)) is { } insight && named.Add(field.Name))
                reply.Findings.Insights.Add(insight);
        }
    }

    /// <summary>
    /// Whether types that Tracker knows were asked for, and not one came back as cells, with or without data.
    /// </summary>
    private static bool IsUnanswered(JsonValue? body, List<InsightRequest> requests)
    {
        var asked = InsightFields
            .OfAccount.Concat(InsightFields.OfPost)
            .Select(field => (Type: field.AskedAs ?? field.Key, field.Key))
            .Concat(InsightDays.Keys.Select(key => (Type: key, Key: key)))
            .Where(known => requests.Any(request => request.Type == known.Type))
            .Select(known => known.Key)
            .ToList();
        return asked.Count > 0 && !asked.Any(key => body.Names().Contains(key) && SaysNoData(body.At(key)));
    }

    private static bool SaysNoData(JsonValue? field)
    {
        if (field is null)
            return true;
        if (field.AsArray is { } cells)
            return cells.All(SaysNoData);
        if ((field.Number("status") ?? field.At("value").Number("status")) is not { } status)
            return false;
        var ready = InsightCells.Ready(field);
        return status != 0 || ready.Names().Any(name => ready.At(name)?.AsArray is []);
    }
}
