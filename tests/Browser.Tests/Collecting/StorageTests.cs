using System.Text.Json.Nodes;
using Tracker.Harness;
using Tracker.Harness.Browsing;
using Tracker.Harness.StandIn;
using Tracker.Metrics.Posts;
using Tracker.Tests.Support;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Collecting;

public sealed class StorageTests : BrowserFixture
{
    [Test]
    public async Task The_contract_is_plain_json_with_nulls_for_the_unknown()
    {
        await Visit("/@kiln.room", PublicShapes.Tile(Kiln.Handle, PostA, "1.4M"));
        await ExpectViews(1_400_000);
        await ExpectFields(
            new { type = "GET_ANALYTICS" },
            reply => reply,
            """{"totalVideos":1,"totalViews":1400000,"totalLikes":null,"averageEngagementRate":null}"""
        );
        await ExpectFields(
            new { type = "GET_VIDEOS", account = Kiln.Handle },
            reply => reply["videos"]![0]!,
            $$"""
            {"id":"{{PostA}}","account":"kiln.room","caption":null,"views":1400000,"likes":null,
             "comments":null,"shares":null,"saves":null,"postedAt":null,"approximate":["views"]}
            """
        );
        await ExpectFields(
            new { type = "GET_ACCOUNTS" },
            reply => reply["accounts"]![0]!,
            """
            {"id":null,"handle":"kiln.room","own":false,"followers":null,"following":null,"likes":null,"videos":null}
            """
        );
        await ExpectFields(
            new { type = "GET_HISTORY", id = PostA },
            reply => reply["points"]![0]!,
            """{"views":1400000,"likes":null,"comments":null,"shares":null,"saves":null}"""
        );
        await ExpectFields(
            new
            {
                type = "GET_DAILY",
                account = Kiln.Handle,
                metric = "views",
            },
            reply => reply,
            """{"days":[]}"""
        );
        await ExpectFields(
            new { type = "SET_SETTINGS", settings = new { scope = "own" } },
            reply => reply["settings"]!,
            """{"scope":"own","paused":false}"""
        );
        await ExpectFields(
            new { type = "NOPE" },
            reply => reply,
            """{"error":"There is no request of type 'NOPE'."}"""
        );
        Assert.That(await Browser.Send(new { type = "DELETE_DATA" }), Is.EqualTo("{}"));
        await ExpectFields(
            new { type = "GET_ANALYTICS" },
            reply => reply,
            """{"totalVideos":0,"topPerformingVideos":[],"lastUpdated":null}"""
        );
    }

    [TestCase(0, 2, "5 4")]
    [TestCase(3, 9, "2 1")]
    [TestCase(5, 1, "")]
    [TestCase(0, 0, "")]
    public async Task Posts_are_paged_most_viewed_first(int offset, int limit, string ids)
    {
        await VisitStudio(Kiln, new("1", 9), new("2", 80), new("3", 700), new("4", 6000), new("5", 5_000_000_000));
        await ExpectViews(9, 80, 700, 6000, 5_000_000_000);
        foreach (var account in new[] { null, Kiln.Handle })
        {
            var page = await Browser.Ask(new GetVideos(account, offset, limit));
            Assert.That((page.Total, string.Join(' ', page.Videos.Select(post => post.Id))), Is.EqualTo((5, ids)));
        }
    }

    [Test]
    public async Task Data_survives_a_restart_from_a_folder_that_has_moved()
    {
        await VisitStudio(Kiln, new MadeUpPost(PostA, 100));
        await ExpectViews(100);
        var moved = Repository.CopyDist();
        try
        {
            await Restart(moved);
            await ExpectViews(100);
        }
        finally
        {
            await Restart();
            Directory.Delete(moved, recursive: true);
        }
    }

    [Test]
    public async Task Two_tabs_with_two_accounts_stay_apart_across_a_worker_stop()
    {
        var first = await VisitStudio(Kiln, new MadeUpPost(PostA, 1));
        var second = await VisitStudio(Loom);
        await ExpectViews(1);

        // Tabs share a session, so the old one's reply is its own only if it continues what is stored.
        await Fetch(first, StudioShapes.PostListPath, StudioShapes.PostList(new(PostA, 5), new(PostC, 3)), "POST");
        await ExpectViews(5, 3);
        await Browser.StopWorker();
        await Fetch(second, StudioShapes.PostListPath, StudioShapes.PostList(new MadeUpPost(PostB, 2)), "POST");
        await ExpectPosts(post => $"{post.Account}", Kiln.Handle, Loom.Handle, Kiln.Handle);
    }

    [Test]
    public async Task No_token_or_address_is_stored()
    {
        var page = await Visit("/@kiln.room", PublicShapes.Hydration(Kiln) + StudioShapes.Context(Kiln));
        await Fetch(
            page,
            PublicShapes.PostListPath + "?msToken=secret-token",
            PublicShapes.List(Kiln, new MadeUpPost(PostA, 1))
        );
        await ExpectViews(1);
        var stored = await (await Browser.Messenger()).EvaluateAsync<string>(
            """
            async () => {
              const done = request => new Promise(resolve => request.onsuccess = () => resolve(request.result));
              const database = await done(indexedDB.open("tracker"));
              const rowsOf = name => done(database.transaction(name).objectStore(name).getAll());
              const rows = await Promise.all([...database.objectStoreNames].map(rowsOf));
              database.close();
              return JSON.stringify([rows, await chrome.storage.local.get(), await chrome.storage.session.get()]);
            }
            """
        );
        Assert.That(stored, Does.Contain(PostA).And.Not.Contain("secret-token").And.Not.Contain("http"));
    }

    private async Task ExpectFields(object request, Func<JsonNode, JsonNode> select, string fields)
    {
        var (found, expected) = (
            select(JsonNode.Parse(await Browser.Send(request))!).AsObject(),
            JsonNode.Parse(fields)!.AsObject()
        );
        Assert.That(
            expected.Where(field =>
                !found.ContainsKey(field.Key) || !JsonNode.DeepEquals(found[field.Key], field.Value)
            ),
            Is.Empty,
            found.ToJsonString()
        );
    }
}
