using Tracker.Metrics.Json;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observing;

namespace Tracker.Metrics.Readers.Public;

/// <summary>Reads a post in the shape that all public lists, detail replies and embedded scripts share.</summary>
public static class PublicItem
{
    /// <param name="marksPinned">Whether the list marks pinned posts, so that no mark means not pinned.</param>
    public static void ReadAll(IEnumerable<JsonValue?> items, Findings findings, Encounter encounter, bool marksPinned = false)
    {
        var (found, uncounted) = (findings.Posts.Count, 0);
        foreach (var item in items.Where(item => item.At("liveRoomInfo") is null))
        {
            if (item.Id("id") is not { } id || AuthorOf(item) is not { } author)
            {
                findings.Skipped++;
                uncounted++;
                continue;
            }

            var post = Describe(item, new(id, findings.At, encounter, author, CountsOf(item)), marksPinned);
            findings.Posts.Add(post);
            uncounted += post.Counts.AnyKnown() ? 0 : 1;
            if (!post.Ad)
                PublicAccount.ReadAuthor(item, author, findings, encounter);
        }

        if (uncounted > 0 && !findings.Posts.Skip(found).Any(post => post.Counts.AnyKnown()))
            findings.Outcome = Outcome.NotUnderstood;
    }

    private static bool IsAd(JsonValue? item) => item.At("ad_info") is not null;

    private static AccountRef? AuthorOf(JsonValue? item)
    {
        var author = item.At("author");
        var (id, handle) = (author.Id("id") ?? item.Id("authorId"), author?.AsText ?? author.Words("uniqueId"));
        return IsAd(item) && (id ?? handle) is not null ? new(id, handle) : AccountRef.Of(id, handle);
    }

    private static Count?[] CountsOf(JsonValue? item)
    {
        var (first, second) = (item.At("statsV2"), item.At("stats"));
        Count? Read(string name, bool isExactInV2) => PublicAccount.Prefer(
            isExactInV2 ? first.ExactCount(name) : Count.MaybeRounded(first.Number(name)),

            // Post pages give saves exactly, as a string among the numbers.
            name == "collectCount" && second.Text(name) is not null ? second.ExactCount(name) : Count.MaybeRounded(second.Number(name)));

        var (views, likes) = (Read("playCount", IsAd(item)), Read("diggCount", IsAd(item)));
        var areViewsWithheld = views is { Value: 0 } && likes is { Value: > 0 };
        return CountArrays.ForPost(areViewsWithheld ? null : views, likes, Read("commentCount", false), Read("shareCount", false), Read("collectCount", true));
    }

    private static PostObservation Describe(JsonValue? item, PostObservation post, bool marksPinned)
    {
        var isPhoto = item.At("imagePost") is not null;
        var music = item.At("music");
        var tags = Hashtags.Normalize([.. item.Items("textExtra").Select(extra => extra.Words("hashtagName")), .. item.Items("challenges").Select(tag => tag.Words("title"))]);
        bool?[] restrictions = [item.Flag("privateItem"), item.Flag("secret"), item.Flag("forFriend")];
        return post with
        {
            Ad = IsAd(item),
            Caption = item.Words("desc"),
            Hashtags = tags.Length > 0 ? tags : Hashtags.InCaption(item.Words("desc")),
            Sound = music.Id("id") is { } soundId ? new(soundId, music.Words("title")) : null,
            DurationSeconds = isPhoto ? null : item.At("video").Positive("duration"),
            PostedAt = item.UnixSeconds("createTime"),
            Pinned = item.Flag("isPinnedItem") ?? (marksPinned ? false : null),
            Photo = isPhoto ? true : item.At("video") is null ? null : false,
            Private = restrictions.All(flag => flag is null) ? null : restrictions.Any(flag => flag == true),
        };
    }
}
