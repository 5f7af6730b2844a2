using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Tracker.Metrics.Accounts;
using Tracker.Metrics.Numbers;

namespace Tracker.Tests.Transfer;

public sealed class ExportCorpusTests : TransferFixture
{
    private const string Account = "sample.owner";

    private static readonly Dictionary<string, string> Metrics = new()
    {
        ["reached"] = "reachedAudience",
        ["engaged"] = "engagedAudience",
        ["viewers"] = "uniqueViewers",
        ["netGrowth"] = "netFollowers",
    };

    [TestCaseSource(typeof(Corpus), nameof(Corpus.ExportNames))]
    public async Task A_real_file_gives_its_expected_values(string name)
    {
        var (path, described) = Corpus.LoadExport(name);
        var expect = described["expect"]!;
        var page = await OpenView("dashboard.html#import");
        await page.SetInputFilesAsync("#importFile", path);
        await Expect(page.Locator(".facts dd").Last)
            .ToHaveTextAsync(new Regex((int)expect["rows"]! == 0 ? "^None" : $"^{expect["rows"]}(,|$)"));

        // Only a year that nothing in the file or its name gives is entered.
        var isGuessed = ((string?)expect["yearFrom"])?.StartsWith("not in the file", StringComparison.Ordinal) == true;
        var namesNobody = expect["account"] is null && expect["videos"] is null;
        Assert.That(
            await Confirm(page, namesNobody ? Account : null, isGuessed ? (string?)expect["lastDay"] : null),
            Does.StartWith("Imported")
        );

        var account = (string?)expect["account"] ?? Account;
        await (
            expect["profile"] is { } profile ? CheckProfile(profile)
            : expect["videos"] is JsonArray posts ? CheckPosts(expect, posts)
            : expect["distribution"] is JsonObject shares ? CheckShares(shares)
            : (string?)described["format"] == "studio-follower-activity" ? CheckActivity(path)
            : CheckDays(expect, account)
        );
    }

    private async Task CheckProfile(JsonNode profile)
    {
        var account = (await Browser.Ask(new GetAccounts(null, null))).Accounts.Single();
        Assert.That(
            (account.Handle, account.Likes, account.Followers, account.Following, account.PostsTracked),
            Is.EqualTo(
                (
                    (string?)profile["account"],
                    (double?)profile["likes"],
                    (double?)profile["followers"],
                    (double?)profile["following"],
                    0
                )
            )
        );
    }

    private async Task CheckPosts(JsonNode expect, JsonArray expected)
    {
        var posts = (await Videos()).ToDictionary(post => post.Id);
        Assert.That(posts, Has.Count.EqualTo((int)expect["rows"]!));
        foreach (var wanted in expected.Select(node => node!))
        {
            var post = posts[(string)wanted["id"]!];
            var day = post.PostedAt!.Value.ToMoment().Day.ToIso();
            Assert.That(
                (post.Account, post.Views, post.Likes, post.Comments, post.Shares, day),
                Is.EqualTo(
                    (
                        (string?)wanted["account"],
                        (double?)wanted["views"],
                        (double?)wanted["likes"],
                        (double?)wanted["comments"],
                        (double?)wanted["shares"],
                        (string?)wanted["postDay"] ?? day
                    )
                )
            );
            if (expect["snapshotDay"] is { } snapshot)
                Assert.That(post.LastSeen.Day.ToIso(), Is.EqualTo((string?)snapshot));
        }

        Assert.That(
            posts.Values.Sum(post => post.Saves),
            Is.EqualTo((double?)expect["sums"]!["saves"] ?? posts.Values.Sum(post => post.Saves))
        );
    }

    private async Task CheckShares(JsonObject shares) =>
        Assert.That(
            (await Browser.Ask(new GetInsights(Account, null)))
                .Insights.Single()
                .Entries!.Select(entry => (entry.Key.ToUpperInvariant(), entry.Value)),
            Is.EqualTo(shares.Select(share => (share.Key.ToUpperInvariant(), (double)share.Value!)))
        );

    // The last day of the file is only partly counted, and is left out.
    private async Task CheckActivity(string path) =>
        Assert.That(
            (await Browser.Ask(new GetInsights(Account, null)))
                .Insights.SelectMany(insight => insight.Hours!)
                .SelectMany(day => day),
            Is.EqualTo(File.ReadLines(path).Skip(1).SkipLast(24).Select(line => Digits.Parse(line.Split('"')[^2])))
        );

    private async Task CheckDays(JsonNode expect, string account)
    {
        // The file's own follower differences are not trusted, and a row with "undefined" is missing as a whole.
        foreach (var (name, sum) in expect["sums"]!.AsObject().Where(sum => sum.Key != "followerDifference"))
        {
            var days = (await Browser.Ask(new GetDaily(account, Metrics.GetValueOrDefault(name, name)))).Days;
            var missing = (int?)(expect["missing"]?[name] ?? expect["missing"]?["viewers"]) ?? 0;
            Assert.That(
                (days.Sum(day => day.Value), days.Length, days.Count(day => day.Value < 0)),
                Is.EqualTo(((double)sum!, (int)expect["rows"]! - missing, (int?)expect["negative"]?[name] ?? 0)),
                name
            );
            Assert.That(
                days.Select(day => day.Day),
                Is.All.InRange((string)expect["firstDay"]!, (string)expect["lastDay"]!)
            );
        }
    }
}
