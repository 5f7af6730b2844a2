using Tracker.Metrics.Json;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Readers.Parsing;
using Tracker.Metrics.Texts;

namespace Tracker.Metrics.Readers.Public;

/// <summary>Reads a post in the shape that all public lists, detail replies and embedded scripts share.</summary>
public static class PublicItem
{
    private const int MostTexts = 50;

    /// <param name="marksPinned">Whether the list marks pinned posts, so that no mark means not pinned.</param>
    public static void ReadAll(
        IEnumerable<JsonValue?> items,
        Findings findings,
        Encounter encounter,
        bool marksPinned = false
    )
    {
        var found = findings.Posts.Count;
        var uncounted = 0;
        foreach (var item in items.Where(item => item.At("liveRoomInfo") is null && !IsAgeGated(item)))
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

    /// <summary>To a visitor who is signed out, such a post comes with little but its id.</summary>
    public static bool IsAgeGated(JsonValue? item) =>
        (item.Flag("isContentClassified") == true || item.At("ContentClassificationReason") is not null)
        && (AuthorOf(item) is null || !CountsOf(item).Any(count => count is { Value: > 0 }));

    private static bool IsAd(JsonValue? item) => item.At("ad_info") is not null;

    private static AccountRef? AuthorOf(JsonValue? item)
    {
        var author = item.At("author");
        var id = author.Id("id") ?? item.Id("authorId");
        var handle = author?.AsText ?? author.Words("uniqueId");
        return IsAd(item) && handle is { Length: > 0 } ? new(id, handle) : AccountRef.Of(id, handle);
    }

    private static string? CoverOf(JsonValue? item)
    {
        var video = item.At("video");
        return video.Text("cover") is { Length: > 0 } cover ? cover : video.Text("originCover");
    }

    private static string[] TextsIn(IEnumerable<JsonValue?> values) =>
        [
            .. values
                .Select(value => LongTexts.Clip(value?.AsText?.Trim()))
                .OfType<string>()
                .Where(text => text != "")
                .Distinct()
                .Take(MostTexts),
        ];

    private static Count?[] CountsOf(JsonValue? item)
    {
        var first = item.At("statsV2");
        var second = item.At("stats");
        Count? Read(string name, bool isExactInV2)
        {
            // Post pages give saves exactly, as a string among the numbers.
            var isExactInV1 = name == "collectCount" && second.Text(name) is not null;
            return PublicAccount.Prefer(
                isExactInV2 ? first.ExactCount(name) : Count.MaybeRounded(first.Number(name)),
                isExactInV1 ? second.ExactCount(name) : Count.MaybeRounded(second.Number(name))
            );
        }

        var views = Read("playCount", IsAd(item));
        var likes = Read("diggCount", IsAd(item));
        var areViewsWithheld = views is { Value: 0 } && likes is { Value: > 0 };
        return CountArrays.ForPost(
            areViewsWithheld ? null : views,
            likes,
            Read("commentCount", false),
            Read("shareCount", false),
            Read("collectCount", true)
        );
    }

    private static PostObservation Describe(JsonValue? item, PostObservation post, bool marksPinned)
    {
        var isPhoto = item.At("imagePost") is not null;
        var music = item.At("music");
        var tags = Hashtags.Normalize([
            .. item.Items("textExtra").Select(extra => extra.Words("hashtagName")),
            .. item.Items("challenges").Select(tag => tag.Words("title")),
        ]);
        bool?[] restrictions = [item.Flag("privateItem"), item.Flag("secret"), item.Flag("forFriend")];
        return post with
        {
            Ad = IsAd(item),
            Caption = item.Words("desc"),
            Hashtags = tags.Length > 0 ? tags : Hashtags.InCaption(item.Words("desc")),
            Sound = music.Id("id") is { } soundId ? new(soundId, music.Words("title")) : null,
            DurationSeconds = isPhoto ? null : item.At("video").Positive("duration"),
            PostedAt = item.Timestamp("createTime"),
            OnScreenText = TextsIn(item.Items("stickersOnItem").SelectMany(sticker => sticker.Items("stickerText"))),
            Labels = TextsIn(item.Items("diversificationLabels")) is { Length: > 0 } labels ? labels : null,
            CoverUrl = CoverOf(item),
            Pinned = item.Flag("isPinnedItem") ?? (marksPinned ? false : null),
            Photo = isPhoto || item.At("video") is not null ? isPhoto : null,
            Private = restrictions.All(flag => flag is null) ? null : restrictions.Any(flag => flag == true),
        };
    }
}
