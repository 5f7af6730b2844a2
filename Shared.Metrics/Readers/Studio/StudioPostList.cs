using Tracker.Metrics.Json;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Readers.Parsing;
using Tracker.Metrics.Texts;

namespace Tracker.Metrics.Readers.Studio;

/// <summary>Reads Studio's list of posts. Its counts are exact, and it names no account.</summary>
public static class StudioPostList
{
    private const double Public = 1;
    private const double Photo = 2;
    private const double NotPublished = 140;

    public static void Read(Reply reply)
    {
        var findings = reply.Findings;
        if (StudioStatus.RecordFailure(reply.Body, findings))
            return;

        var items = reply.Body.Items("item_list");
        foreach (var item in items)
        {
            if (item.Id("item_id") is { } id)
                findings.Posts.Add(ReadPost(id, item, reply));
            else
                findings.Skipped++;
        }

        var isEmptyAccount =
            reply.Body.At("item_list")?.AsArray is { Length: 0 } || EmptyReplies.LeavesOutList(reply.Body, "item_list");
        if (!isEmptyAccount && !findings.Posts.Any(post => post.Counts.AnyKnown()))
            findings.Outcome = Outcome.NotUnderstood;
    }

    private static PostObservation ReadPost(string id, JsonValue? item, Reply reply)
    {
        var counts = CountArrays.ForPost(
            item.ExactCount("play_count"),
            item.ExactCount("like_count"),
            item.ExactCount("comment_count"),
            item.ExactCount("share_count"),
            item.ExactCount("favorite_count")
        );
        var postedAt = item.Timestamp("post_time") ?? item.Timestamp("schedule_time") ?? item.Timestamp("create_time");
        var visibility = item.Number("visibility");

        // Status 140 also marks posts that are not public, so alone it proves nothing.
        var awaitsSlot =
            item.Number("status") == NotPublished
            && visibility == Public
            && item.Timestamp("schedule_time") is not null;
        return new(id, reply.Findings.At, Encounter.Studio, null, counts)
        {
            Caption = item.Words("desc"),
            Hashtags = Hashtags.InCaption(item.Words("desc")),
            DurationSeconds = item.Positive("duration") / 1000,
            PostedAt = postedAt,
            CoverUrl = item.Items("cover_url") is [var cover, ..] ? cover?.AsText : null,
            Pinned = item.Flag("is_pinned"),
            Photo = item.Number("item_type") is { } type ? type == Photo : null,
            Private = visibility is null ? null : visibility != Public,
            Scheduled = awaitsSlot || postedAt?.ToMoment() > reply.ServerTime,
        };
    }
}
