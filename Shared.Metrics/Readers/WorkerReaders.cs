using Tracker.Metrics.Calendar;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Readers.Parsing;
using Tracker.Metrics.Readers.Public;
using Tracker.Metrics.Readers.Studio;

namespace Tracker.Metrics.Readers;

/// <summary>The readers that run in the service worker, so that TikTok's pages need not load them.</summary>
public static class WorkerReaders
{
    /// <param name="path">Of a request. Or the id of an embedded script, for its public parts.</param>
    public static ReplySource? Find(string path) =>
        EmbeddedSources.All.FirstOrDefault(script => script.ScriptId == path) is { } embedded
            ? new(path, embedded.Name, ReadScript)
            : ReplySources.Find(path);

    /// <summary>Reads a reply of any source.</summary>
    public static Findings Read(
        ReplySource source,
        Dictionary<string, string> query,
        string text,
        Moment at,
        bool hasExactDigits = true
    ) => ReplySources.Read(source.Name, ReaderOf(source), query, text, at, hasExactDigits);

    private static void ReadScript(Reply reply)
    {
        var address = TikTokAddress.Parse(reply.Query.GetValueOrDefault(EmbeddedSources.AddressName));
        PageData.ReadPublic(reply.Body, reply.Findings, address);
    }

    private static Action<Reply> ReaderOf(ReplySource source) =>
        source.Read
        ?? source.Name switch
        {
            SourceNames.StudioAnalytics => InsightReply.Read,
            SourceNames.StudioDatedAnalytics => DatedInsights.Read,
            SourceNames.StudioFollowers => StudioAccount.ReadFollowCounts,
            SourceNames.ProfilePosts => PublicReplies.ReadProfilePosts,
            SourceNames.CreatorPosts => reply => PublicReplies.ReadList(reply, "itemList", Encounter.Opened),
            SourceNames.PostDetails => PublicReplies.ReadPostDetail,
            SourceNames.AccountDetails => PublicReplies.ReadUserDetail,
            SourceNames.Hashtag => TopicReplies.ReadHashtag,
            SourceNames.Sound => TopicReplies.ReadSound,
            SourceNames.Rewards => RewardReplies.ReadOverview,
            SourceNames.RewardsByPost => RewardReplies.ReadPostList,
            SourceNames.RewardsOfPost => RewardReplies.ReadOnePost,
            SourceNames.Search => SearchResults.Read,
            SourceNames.VideoSearch => reply => PublicReplies.ReadList(reply, "item_list", Encounter.Passing),
            _ => reply => PublicReplies.ReadList(reply, "itemList", Encounter.Passing),
        };
}
