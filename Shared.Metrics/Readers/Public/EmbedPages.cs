using Tracker.Metrics.Calendar;
using Tracker.Metrics.Json;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Readers.Parsing;
using Tracker.Metrics.Texts;

namespace Tracker.Metrics.Readers.Public;

/// <summary>Reads the pages that TikTok offers for embedding an account or a post in other sites.</summary>
public static class EmbedPages
{
    /// <param name="pages">By their paths. Beside the one that was asked for lie others that hold nothing.</param>
    public static void Read(JsonValue? pages, Findings findings)
    {
        foreach (
            var path in pages.Names().Where(name => name.StartsWith("/embed/", StringComparison.OrdinalIgnoreCase))
        )
        {
            var page = pages.At(path);
            if (page.Flag("isError") == true)
                ReadError(path["/embed".Length..], page.Number("errorCode"), findings);
            else if (page.At("videoData") is { } post)
                ReadPost(post, findings);
            else if (page.At("userInfo") is not null)
                ReadCreator(page, findings);
            else if (page.At("embedInfo") is { } totals)
                TopicReplies.ReadEmbedded(TopicAddress.KeyIn(path), totals, findings);
        }
    }

    // An error about a post has no known code, and an author can forbid embedding, so it says nothing of the post.
    private static void ReadError(string path, double? code, Findings findings)
    {
        findings.Outcome = Outcome.Unavailable;
        findings.Absence = Unavailability.OfAccount(TikTokAddress.Parse(path).Account, code);
    }

    private static void ReadCreator(JsonValue? page, Findings findings)
    {
        var user = page.At("userInfo");
        if (AccountRef.Of(user.Id("id"), user.Text("uniqueId")) is not { } account)
            return;

        AddAccount(account, user, user.Words("nickname"), findings);
        if (user.Flag("privateAccount") == true)
            findings.Absence = new(null, account, States.Private);

        foreach (var item in page.Items("videoList"))
        {
            if (item.Id("id") is not { } id)
                findings.Skipped++;
            else if (findings.Posts.All(post => post.Id != id))
                findings.Posts.Add(ListedPost(id, item, account, findings.At));
        }
    }

    private static PostObservation ListedPost(string id, JsonValue? item, AccountRef owner, Moment at)
    {
        var named = AccountRef.Of(null, item.Text("authorUniqueId"));
        var author = named is null || named.Handle == owner.Handle ? owner : named;
        return new(id, at, Encounter.Opened, author, CountArrays.ForPost(Count.MaybeRounded(item.Number("playCount"))))
        {
            Caption = item.Words("desc"),
            Hashtags = Hashtags.InCaption(item.Words("desc")),
            Private = item.Flag("privateItem"),
            CoverUrl = item.Text("coverUrl"),
        };
    }

    private static void ReadPost(JsonValue? data, Findings findings)
    {
        var item = data.At("itemInfos");
        var user = data.At("authorInfos");
        if (item.Id("id") is not { } id || AccountRef.Of(user.Id("userId"), user.Text("uniqueId")) is not { } author)
        {
            findings.Skipped++;
            return;
        }

        Count? Stated(string name) => Count.MaybeRounded(item.Number(name));

        var counts = CountArrays.ForPost(
            Stated("playCount"),
            Stated("diggCount"),
            Stated("commentCount"),
            Stated("shareCount")
        );
        findings.Posts.Add(
            new(id, findings.At, Encounter.Opened, author, counts)
            {
                Caption = item.Words("text"),
                Hashtags = Hashtags.InCaption(item.Words("text")),
                PostedAt = item.Timestamp("createTime"),
                DurationSeconds = item.At("video").At("videoMeta").Positive("duration"),
                CoverUrl = item.Items("covers").FirstOrDefault()?.AsText,
            }
        );
        AddAccount(author, data.At("authorStats"), user.Words("nickName"), findings);
    }

    private static void AddAccount(AccountRef account, JsonValue? stats, string? nickname, Findings findings) =>
        findings.Accounts.Add(
            new(account, findings.At, Encounter.Opened, PublicAccount.CountsIn(stats, Count.MaybeRounded))
            {
                Nickname = nickname,
                IsPublic = !stats.Flag("privateAccount"),
            }
        );
}
