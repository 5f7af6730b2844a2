using System.Text.Json.Nodes;
using Tracker.Metrics.Accounts;

namespace Tracker.Tests.Transfer;

/// <summary>Real files from other tools, imported with no input but the account.</summary>
public sealed class FieldFileTests : TransferFixture
{
    private const string Typed = "kiln.room";

    [TestCase("apify-csv-2022")]
    [TestCase("own-post-list-ids-only")]
    [TestCase("page-scrape-abbreviated-counts")]
    [TestCase("pyktok-csv")]
    [TestCase("research-coding-sheet")]
    [TestCase("script-account-log")]
    [TestCase("script-json-yt-dlp-fields")]
    [TestCase("script-table-pt")]
    [TestCase("studio-content-de-edited")]
    [TestCase("studio-follower-history-renamed-column")]
    public async Task It_gives_its_expected_values(string name)
    {
        var (page, expect) = await PickCase(name);
        Assert.That(await Confirm(page, Typed), Does.StartWith("Imported"));

        await CheckPosts(expect);
        await CheckAccounts(expect);
        var followers = (await Browser.Ask(new GetDaily(Typed, "followers"))).Days;
        Assert.That(followers.Sum(day => day.Value), Is.EqualTo((double?)expect["sums"]?["followers"] ?? 0));
    }

    [Test]
    public async Task An_archive_without_posts_or_profile_is_refused_for_that()
    {
        var (page, _) = await PickCase("archive-without-posts-or-profile");
        Assert.That(await Confirm(page, Typed), Does.Contain("neither posts nor a profile"));
    }

    private async Task<(IPage Page, JsonNode Expect)> PickCase(string name)
    {
        var folder = Corpus.PathOf($"field-files/{name}");
        var described = JsonNode.Parse(await File.ReadAllTextAsync(Path.Combine(folder, "case.json")))!;
        var file = (string)described["file"]!;
        return (
            await Pick(Payload(file, await File.ReadAllBytesAsync(Path.Combine(folder, file)))),
            described["expect"]!
        );
    }

    private async Task CheckPosts(JsonNode expect)
    {
        var posts = (await Videos()).ToDictionary(post => post.Id);
        var expected = expect["videos"]?.AsArray() ?? [];
        Assert.That(posts, Has.Count.EqualTo(expected.Count));
        foreach (var wanted in expected.Select(node => node!))
        {
            var post = posts[(string)wanted["id"]!];
            var day = post.PostedAt?.ToMoment().Day.ToIso();
            string[] names = ["views", "likes", "comments", "shares", "saves"];
            Assert.That(
                new[] { post.Views, post.Likes, post.Comments, post.Shares, post.Saves },
                Is.EqualTo(names.Select(count => (double?)wanted[count]))
            );
            Assert.That(
                (post.Account, day, post.Undated ? null : post.LastSeen.Day.ToIso()),
                Is.EqualTo(
                    (
                        (string?)wanted["account"] ?? Typed,
                        (string?)wanted["postDay"] ?? day,
                        (string?)expect["snapshotDay"]
                    )
                )
            );
        }
    }

    private async Task CheckAccounts(JsonNode expect)
    {
        var accounts = (await Browser.Ask(new GetAccounts(null, null))).Accounts;
        foreach (var wanted in (expect["accounts"]?.AsArray() ?? []).Select(node => node!))
        {
            var account = accounts.Single(known => known.Handle == (string?)wanted["handle"]);
            string[] names = ["followers", "following", "likes", "videos"];
            Assert.That(
                new[] { account.Followers, account.Following, account.Likes, account.Videos },
                Is.EqualTo(names.Select(count => (double?)wanted[count]))
            );
        }
    }
}
