using Tracker.Harness.StandIn;
using Tracker.Metrics.Json;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Readers;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Reading;

public sealed class PublicReaderTests
{
    [TestCase(""" "stats":{"playCount":9999} """, 9999, 1)]
    [TestCase(""" "stats":{"playCount":16000} """, 16_000, 100)]
    [TestCase(""" "stats":{"playCount":16000},"statsV2":{"playCount":"15955"} """, 15_955, 1)]
    [TestCase(""" "statsV2":{"playCount":"1400000"} """, 1_400_000, 100_000)]
    [TestCase(""" "statsV2":{"playCount":"1400100"} """, 1_400_100, 1)]
    [TestCase(""" "stats":{"playCount":15955},"statsV2":{"playCount":"16000"} """, 15_955, 1)]
    [TestCase(""" "stats":{"playCount":7},"statsV2":{"playCount":"n/a"} """, 7, 1)]
    [TestCase(""" "statsV2":{"playCount":"6040500000001"} """, 6_040_500_000_001, 1)]
    [TestCase(""" "ad_info":{},"statsV2":{"playCount":"16000"} """, 16_000, 1)]
    public void Views_know_their_precision(string fields, double value, double step) =>
        Assert.That(Item(fields).Posts.Single().Counts.Of(PostMetric.Views), Is.EqualTo(new Count(value, step)));

    [TestCase(""" "stats":{"collectCount":59100} """, true)]
    [TestCase(""" "stats":{"collectCount":"59100"} """, false)]
    [TestCase(""" "stats":{"collectCount":59100},"statsV2":{"collectCount":"59100"} """, false)]
    public void Saves_are_exact_as_strings(string fields, bool isRounded) =>
        Assert.That(Item(fields).Posts.Single().Counts.Of(PostMetric.Saves)!.IsRounded, Is.EqualTo(isRounded));

    [TestCase(""" "stats":{"diggCount":3} """)]
    [TestCase(""" "stats":{"diggCount":3,"playCount":-977433948} """)]
    [TestCase(""" "stats":{"diggCount":3,"playCount":""} """)]
    [TestCase(""" "stats":{"diggCount":3,"playCount":0} """)]
    public void Views_that_are_missing_wrapped_or_withheld_are_unknown(string fields) =>
        Assert.That(Item(fields).Posts.Single().Counts.Of(PostMetric.Views), Is.Null);

    [TestCase(""" "stats":{"heartCount":-977433948},"statsV2":{"heartCount":"11907467940"} """, 11_907_467_940d)]
    [TestCase(""" "stats":{"heartCount":5032704,"heart":4300000000} """, 4_300_000_000d)]
    [TestCase(""" "stats":{"heartCount":-977433948,"followerCount":1} """, null)]
    public void Likes_survive_32_bit_overflow(string fields, double? likes) =>
        Assert.That(User(fields).Of(AccountMetric.Likes)?.Value, Is.EqualTo(likes));

    [Test]
    public void No_posts_beside_many_likes_is_withheld_not_zero()
    {
        var counts = User(""" "stats":{"videoCount":0,"heart":6040500000000} """);
        Assert.That(
            counts.Select(count => count?.Value),
            Is.EqualTo(new double?[] { null, null, 6_040_500_000_000, null })
        );
        Assert.That(User(""" "stats":{"videoCount":0,"heart":0} """).Of(AccountMetric.Videos)?.Value, Is.Zero);
    }

    [Test]
    public void Unquoted_ids_are_recovered_exactly_or_refused()
    {
        var list = PublicShapes
            .List(Kiln, new(PostA, 1), new(PostB, 2) { Caption = "ends in \\ then 12345678901234567890" })
            .Replace($"\"{PostA}\"", PostA)
            .Replace($"\"{PostB}\"", PostB);
        var posts = Read.Reply(PublicShapes.PostListPath, list).Posts;
        Assert.That(posts.Select(post => post.Id), Is.EqualTo(new[] { PostA, PostB }));
        Assert.That(posts[1].Caption, Is.EqualTo("ends in \\ then 12345678901234567890"));
        Assert.That(
            WorkerReaders
                .Read(ReplySources.Find(PublicShapes.PostListPath)!, [], list, Read.Now, hasExactDigits: false)
                .Posts,
            Is.Empty
        );
    }

    [Test]
    public void A_bad_item_is_counted_and_spares_its_neighbours()
    {
        var findings = Read.Reply(
            PublicShapes.FeedPath,
            PublicShapes.List(
                PublicShapes.Item(Kiln, new(PostA, 1)),
                PublicShapes.ToObject(new { id = "2" }),
                null,
                PublicShapes.ToObject(new { id = "3", liveRoomInfo = new { } }),
                PublicShapes.Item(Kiln, new(PostB, 1))
            )
        );
        Assert.That(findings.Posts.Select(post => post.Id), Is.EqualTo(new[] { PostA, PostB }));
        Assert.That((findings.Skipped, findings.Outcome), Is.EqualTo((2, Outcome.Read)));
    }

    [Test]
    public void Details_are_kept()
    {
        var posts = Read.Reply(
            PublicShapes.PostListPath,
            PublicShapes.List(
                Kiln,
                new(PostA, 1) { Caption = "Hi #Clay, #陶芸#clay", IsPinned = true },
                new(PostB, 1) { Seconds = 0 }
            )
        ).Posts;
        Assert.That(posts[0].Hashtags, Is.EqualTo(new[] { "clay", "陶芸" }));
        Assert.That(
            (posts[0].Sound, posts[0].DurationSeconds, posts[0].Pinned, posts[0].Photo, posts[0].Private),
            Is.EqualTo((new Sound("1", "Wheel hum"), 24, true, false, false))
        );
        Assert.That(
            (posts[1].DurationSeconds, posts[1].Pinned, posts[1].Photo),
            Is.EqualTo(((double?)null, false, true))
        );
    }

    [TestCase("""{"statusCode":0,"hasMore":false}""", Outcome.Read)]
    [TestCase("""{"statusCode":0,"itemList":[]}""", Outcome.Read)]
    [TestCase("""{"statusCode":10222}""", Outcome.Unavailable)]
    [TestCase("""{"statusCode":10000}""", Outcome.Refused)]
    [TestCase("", Outcome.Empty)]
    [TestCase("<html>", Outcome.NotUnderstood)]
    [TestCase("""{"statusCode":0,"data":{"videos":[{"id":"1"}]}}""", Outcome.NotUnderstood)]
    [TestCase("""{"statusCode":0,"itemList":[{"id":"1","author":"a","metrics":{"plays":1}}]}""", Outcome.NotUnderstood)]
    public void An_empty_reply_says_why(string json, Outcome outcome) =>
        Assert.That(Read.Reply(PublicShapes.PostListPath, json).Outcome, Is.EqualTo(outcome));

    [TestCase(64, null)]
    [TestCase(65, JsonFault.TooDeep)]
    public void Nesting_is_limited(int depth, JsonFault? failure) =>
        Assert.That(
            GuardedJson.Parse(new string('[', depth) + $"\"{new string('[', 99)}\"" + new string(']', depth)).Failure,
            Is.EqualTo(failure)
        );

    [TestCase('a', 16 * 1024 * 1024 - 2, null)]
    [TestCase('a', 16 * 1024 * 1024 - 1, JsonFault.TooLarge)]
    [TestCase('陶', 6 * 1024 * 1024, JsonFault.TooLarge)]
    public void Size_is_limited_in_bytes(char letter, int length, JsonFault? failure) =>
        Assert.That(GuardedJson.Parse($"\"{new string(letter, length)}\"").Failure, Is.EqualTo(failure));

    private static Findings Item(string fields) =>
        Read.Reply(
            PublicShapes.PostListPath,
            $$"""{"itemList":[{"id":"1","author":{"id":"2","uniqueId":"a"},{{fields}}}]}"""
        );

    private static Count?[] User(string fields) =>
        Read.Reply("/api/user/detail/", $$$"""{"userInfo":{"user":{"id":"2","uniqueId":"a"},{{{fields}}}}}""")
            .Accounts.Single()
            .Counts;
}
