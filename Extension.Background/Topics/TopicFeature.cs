using Tracker.Background.Collecting;
using Tracker.Background.History;
using Tracker.Background.Messaging;
using Tracker.Background.Wiring;
using Tracker.Metrics.Deletion;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Topics;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Background.Topics;

public static class TopicFeature
{
    private const int MostWatched = 200;

    /// <param name="forget">Removes what other features hold of a topic that is deleted.</param>
    public static IIntakeStep Start(Foundations worker, Action<StoredHistory, string> forget)
    {
        async Task Change(Request request, Func<StoredHistory, string, Task> change)
        {
            var key = KeyIn(request);
            await worker.History.Write(history => change(history, key));
            worker.Chores.NoteChange();
        }

        Task Delete(StoredHistory history, string key)
        {
            history.Transaction.Delete(TopicKind.Topics, key);
            forget(history, key);
            return Tombstones.Add(history, Tombstone.Topic, [key]);
        }

        worker.OnQuery(GetTopics.Name, (history, _) => new TopicQueries(history).List());
        worker.OnQuery(GetTopic.Name, (history, request) => new TopicQueries(history).Report(KeyIn(request)));
        worker.OnQuery(GetTopicPosts.Name, (history, request) => new TopicQueries(history).Posts(KeyIn(request)));
        worker.Router.Do(WatchTopic.Name, Access.Command, request =>
            Change(request, (history, key) => Watch(history, key, request.Flag("watched")))
        );
        worker.Router.Do(DeleteTopic.Name, Access.Command, request => Change(request, Delete));
        return new TopicKind();
    }

    private static string KeyIn(Request request) =>
        TopicAddress.KeyOfTyped(request.Text("topic"))
        ?? throw new RefusedException(Relay("That is neither a hashtag nor a link to a hashtag or a sound on TikTok."));

    private static async Task Watch(StoredHistory history, string key, bool isWatched)
    {
        if (
            isWatched
            && (await TopicKind.All(history)).Count(topic => topic.IsWatched && topic.Key != key) >= MostWatched
        )
        {
            throw new RefusedException(Relay("At most {most} hashtags and sounds can be watched.", $"{MostWatched}"));
        }

        var known = await TopicKind.Get(history, key);
        history.Transaction.Put(TopicKind.Topics, key, known with { Watched = new(isWatched, history.Present.Now) });
    }
}
