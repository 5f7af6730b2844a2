using Tracker.Background.History;
using Tracker.Background.Storage;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Export;
using Tracker.Metrics.History;
using Tracker.Metrics.Json;
using Tracker.Metrics.Observations;
using Transpiler.Interop;
using static Tracker.Metrics.Json.Shapes;

namespace Tracker.Background.Posts;

[ObjectLiteral]
public sealed record PostLine(PostRecord Post, ReadingPage[] Readings, Insight[] Insights);

/// <summary>Posts and their totals. The tables of readings and insights hold those of accounts too.</summary>
public sealed class PostKind : IStoredKind
{
    private static readonly Func<JsonValue?, bool> IsLine = With(
        ("post", PostRecord.Shape),
        ("readings", ListOf(ReadingPage.Shape)),
        ("insights", ListOf(Insight.Shape))
    );

    public ITable[] Tables =>
        [
            HistoryTables.Posts,
            HistoryTables.Readings,
            HistoryTables.Journal,
            HistoryTables.Insights,
            HistoryTables.Overall,
        ];

    public BackupForm Backup => new("post", HistoryTables.Posts, IsLine, LineOf, Merge) { NewsOf = NewsOf };

    public ExportSource[] Exports => [new(ExportTables.Posts, CurrentRow), new(ExportTables.History, HistoryRows)];

    public void DeletePost(StoredHistory history, string id)
    {
        history.Transaction.Delete(HistoryTables.Posts, id);
        history.Log.Delete(id);
        history.Studio.DeleteInsights(id);
    }

    public Task DeleteAccount(StoredHistory history, AccountRecord account) => Task.CompletedTask;

    public async Task Move(StoredHistory history, AccountRecord source, string targetKey)
    {
        foreach (var post in await history.PostsOf(source.Key))
            await history.ReplacePost(post, ClaimedBy(post, targetKey));
    }

    private static PostRecord ClaimedBy(PostRecord post, string key) =>
        post with
        {
            Claim = post.Claim with { Account = key },
        };

    private static Task<string?> LineOf(StoredHistory history, string id) => NewsOf(history, id, Moment.Epoch);

    private static async Task<string?> NewsOf(StoredHistory history, string id, Moment? since)
    {
        if (await history.Transaction.Get(HistoryTables.Posts, id) is not { } post)
            return null;
        var readings = await history.Log.PagesSince(id, since);
        return JsonValue.Write(new PostLine(post, readings, await history.Studio.Insights(id)));
    }

    private static async Task Merge(StoredHistory history, List<JsonValue> lines)
    {
        var claimed = new List<PostLine>();
        foreach (var line in lines.Select(line => line.Trusted<PostLine>()))
        {
            var key = await history.Accounts.KeyHereOrAdded(line.Post.Claim.Account, line.Post.Claim.At);
            var post = ClaimedBy(line.Post, key).AsOf(history.Present) with { Timeline = Timeline.Empty };
            claimed.Add(line with { Post = post });
        }

        await history.RuleOutAbsent([.. claimed.Select(line => line.Post.Id)]);
        var merging = claimed.GroupBy(line => line.Post.Id).Select(same => Merged(history, [.. same]));
        foreach (var (before, after) in await Task.WhenAll(merging))
            await history.ReplacePost(before, after);
    }

    private static async Task<(PostRecord? Before, PostRecord After)> Merged(
        StoredHistory history,
        List<PostLine> lines
    )
    {
        var id = lines[0].Post.Id;
        var before = await history.Post(id);
        var merged = lines
            .Skip(before is null ? 1 : 0)
            .Aggregate(before ?? lines[0].Post, (post, line) => post.Merge(line.Post));
        await history.Studio.AddInsights(id, [.. lines.SelectMany(line => line.Insights)]);
        var readings = lines.SelectMany(line => line.Readings).SelectMany(page => page.Unpack());
        return (before, merged with { Timeline = await history.Log.Add(id, merged.Timeline, readings) });
    }

    private static async Task<List<string?[]>> CurrentRow(StoredHistory history, string id) =>
        await history.Post(id) is { } post
            ? [ExportRows.OfPost(post, await history.Accounts.Get(post.Claim.Account))]
            : [];

    private static async Task<List<string?[]>> HistoryRows(StoredHistory history, string id)
    {
        if (await history.Post(id) is not { } post)
            return [];
        var account = await history.Accounts.Get(post.Claim.Account);
        return
        [
            .. Readings.Changes(await history.Log.All(id)).Select(point => ExportRows.OfPoint(post, account, point)),
        ];
    }
}
