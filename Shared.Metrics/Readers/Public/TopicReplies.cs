using Tracker.Metrics.Json;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Readers.Parsing;

namespace Tracker.Metrics.Readers.Public;

/// <summary>Reads the totals of hashtags and sounds.</summary>
public static class TopicReplies
{
    private const double RoundingOfBillions = 1e8;

    public static void ReadHashtag(Reply reply)
    {
        var info = reply.Body.At("challengeInfo");
        var challenge = info.At("challenge");
        var key = TopicKeys.OfHashtag(challenge.Words("title"));
        var exact = info.At("statsV2");
        var rounded = info.At("stats") ?? challenge.At("stats");

        // A hashtag with a page has posts, and posts have views: TikTok writes 0 for what it does not tell.
        Count?[] counts =
        [
            TopicCounts.Exact(exact.Positive("viewCount")) ?? RoundedViews(rounded.Positive("viewCount")),
            TopicCounts.Exact(exact.Positive("videoCount")) ?? Count.MaybeRounded(rounded.Positive("videoCount")),
        ];
        var details = new TopicDetails(
            challenge.Id("id"),
            key is null ? null : TopicKeys.SubjectOf(key),
            null,
            null,
            null
        );
        Add(reply, key, details, counts);
    }

    public static void ReadSound(Reply reply)
    {
        var info = reply.Body.At("musicInfo");
        var music = info.At("music");
        var details = new TopicDetails(
            music.Id("id"),
            music.Words("title"),
            music.Words("authorName"),
            music.Flag("original"),
            music.Positive("duration")
        );
        Add(
            reply,
            TopicKeys.OfSound(details.Id),
            details,
            [null, Count.MaybeRounded(info.At("stats").Number("videoCount"))]
        );
    }

    /// <summary>An embed page gives the number of posts alone.</summary>
    public static void ReadEmbedded(string? key, JsonValue? totals, Findings findings)
    {
        if (key is not null && Count.MaybeRounded(totals.Positive("videoCount")) is { } posts)
        {
            findings.Topics = [new(key, null, [null, posts])];
        }
    }

    private static Count? RoundedViews(double? views)
    {
        if (TopicCounts.Exact(views) is not { } count || count.Value < 1e9)
        {
            return Count.MaybeRounded(views);
        }

        return count.Value % RoundingOfBillions == 0 ? count with { Step = RoundingOfBillions } : count;
    }

    private static void Add(Reply reply, string? key, TopicDetails details, Count?[] counts)
    {
        if (key is not null && (counts.AnyKnown() || IsNew(reply)))
        {
            reply.Findings.Topics = [new(key, details, counts)];
        }
        else if (EmptyReplies.StatusOf(reply.Body) is 10203 or 10205 or 10218)
        {
            reply.Findings.Outcome = Outcome.Unavailable;
        }
        else
        {
            reply.Findings.Outcome = PublicReplies.WhyEmpty(reply.Body);
        }
    }

    // A hashtag that nobody has used yet states zeros, which is no sign that TikTok has changed.
    private static bool IsNew(Reply reply) => reply.Body.At("challengeInfo").At("statsV2").Number("videoCount") == 0;
}
