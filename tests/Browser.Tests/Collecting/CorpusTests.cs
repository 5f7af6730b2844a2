using System.Text.Json.Nodes;
using Tracker.Harness.Browsing;
using Tracker.Harness.Demo;
using Tracker.Harness.StandIn;
using Tracker.Metrics.Accounts;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Notices;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Settings;
using Tracker.Tests.Support;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Collecting;

/// <summary>
/// Plays each real capture into Chromium, and compares what the messages return with what the case expects.
/// </summary>
public sealed class CorpusTests : BrowserFixture
{
    private static readonly string[] PostFields =
    [
        "account",
        "views",
        "likes",
        "comments",
        "shares",
        "saves",
        "postedAt",
    ];
    private static readonly string[] AccountFields = ["followers", "following", "likes", "videos"];

    private static IEnumerable<string> Names => Corpus.Names;

    [TestCaseSource(nameof(Names))]
    public async Task A_capture_gives_its_expected_values(string name)
    {
        var captured = Corpus.Load(name);
        await Browser.Ask(new SetSettings(new() { Scope = UserSettings.EverythingScope }));
        if (captured.Expect["unavailable"] is { } unavailable)
        {
            await ExpectState(captured, unavailable);
            return;
        }

        await Play(captured);
        Assert.That(
            await Waiting.Until(() => Differences(captured.Expect), differences => differences.Count == 0, seconds: 8),
            Is.Empty
        );
        Assert.That(
            (await Browser.Ask(new GetStatus())).Notices.Where(notice => notice.Kind == Notice.Changed),
            Is.Empty
        );
    }

    [Test]
    public async Task With_default_settings_the_popup_shows_the_captures_after_a_restart()
    {
        string[] names =
        [
            "studio/page-content-context",
            "studio/item-list-first-page",
            "studio/item-list-later-page",
            "studio/item-list-single-post",
            "web/reply-post-list-pinned",
            "web/reply-post-list-popular",
            "web/profile-server-html",
            "web/profile-grid-2026",
            "web/video-server-html-2026",
            "web/sigi-profile-2023",
        ];
        var captures = names.Select(Corpus.Load).ToList();
        foreach (var captured in captures)
            await Play(captured);
        var views = captures
            .SelectMany(captured => captured.Expect["videos"]!.AsArray())
            .Select(post => (double)post!["views"]!)
            .ToList();
        await Eventually(async () => (await Videos()).Length, views.Count);

        await Restart();
        await Browser.Messenger();
        var popup = await OpenView("popup.html");
        await Expect(popup.Locator("#accountPicker")).ToHaveValueAsync("paper.lantern.demo");
        await Expect(popup.Locator("#totalVideos")).ToHaveTextAsync("12");
        await popup.SelectOptionAsync("#accountPicker", new SelectOptionValue { Label = "All accounts" });
        await Expect(popup.Locator("#totalViews")).ToHaveTextAsync($"≈{views.Sum():N0}");
    }

    private static IEnumerable<string> Compare(
        string what,
        JsonNode expected,
        JsonNode? actual,
        IEnumerable<string> fields
    ) =>
        actual is null
            ? [$"{what} is missing"]
            : fields
                .Where(field => !JsonNode.DeepEquals(expected[field], actual[field]))
                .Select(field => $"{what} {field}: expected {expected[field]}, found {actual[field]}");

    private async Task Play(CorpusCase captured)
    {
        var start = DemoSite.Now;
        if (captured.IsPage)
        {
            Server.Page(captured.Url, captured.Text, captured.Status);
            await Browser.Open(captured.Url);
        }
        else
        {
            await Fetch(await Visit("/blank"), captured.Url, captured.Text, captured.Method);
        }

        // Even a case that expects nothing must have been looked at.
        bool WasRead(Status status) =>
            status.Notices.Any(notice => notice.At >= start)
            || status.Sources.Any(source => source.LastSuccess >= start || source.LastFailure >= start);
        Assert.That(WasRead(await Waiting.Until(() => Browser.Ask(new GetStatus()), WasRead)));
    }

    // Only what is tracked has a state, so the post or the account is seen once before it goes.
    private async Task ExpectState(CorpusCase captured, JsonNode unavailable)
    {
        var author = Kiln with { Handle = (string?)unavailable["handle"] ?? Kiln.Handle };
        var post = new MadeUpPost((string?)unavailable["id"] ?? PostA, 500);
        await Fetch(await Visit("/blank"), PublicShapes.PostListPath, PublicShapes.List(author, post));
        await ExpectViews(500);
        await Play(captured);

        var expected = (string?)unavailable["reason"] switch
        {
            "no such account" or "deleted" => States.Deleted,
            "private account" or "friends only" => States.Private,
            _ => States.Restricted,
        };
        async Task<string?> State() =>
            unavailable["id"] is null
                ? (await Browser.Ask(new GetAccounts(null, null))).Accounts.Single().State
                : (await Videos()).Single().State;

        await Eventually(State, expected);
        await ExpectViews(500);
    }

    private async Task<JsonArray> List(object request, string name) =>
        JsonNode.Parse(await Browser.Send(request))![name]!.AsArray();

    private async Task<List<string>> Differences(JsonNode expect)
    {
        var (posts, accounts) = (
            await List(new { type = "GET_VIDEOS" }, "videos"),
            await List(new { type = "GET_ACCOUNTS" }, "accounts")
        );
        var (expectedPosts, expectedAccounts) = (expect["videos"]!.AsArray(), expect["accounts"]!.AsArray());
        JsonNode? Matching(JsonArray items, JsonNode? wanted, string key) =>
            items.FirstOrDefault(item => JsonNode.DeepEquals(item![key], wanted![key]));
        return
        [
            .. expectedPosts.SelectMany(post =>
                Compare($"post {post!["id"]}", post, Matching(posts, post, "id"), PostFields)
            ),
            .. posts
                .Where(post => Matching(expectedPosts, post, "id") is null)
                .Select(post => $"post {post!["id"]} is invented"),
            .. expectedAccounts.SelectMany(account =>
                Compare(
                    $"account {account!["handle"]}",
                    account,
                    Matching(accounts, account, "handle"),
                    AccountFields.Where(account.AsObject().ContainsKey)
                )
            ),
            .. accounts
                .Where(account =>
                    Matching(expectedAccounts, account, "handle") is null
                    && AccountFields.Any(field => account![field] is not null)
                )
                .Select(account => $"counts of {account!["handle"]} are invented"),
            .. await DailyDifferences(expect),
            .. await new CorpusExtras(Browser, expect).Differences(),
            .. await new CorpusInsights(Browser, expect["insights"]?.AsObject() ?? []).Differences(),
        ];
    }

    private async Task<List<string>> DailyDifferences(JsonNode expect)
    {
        var differences = new List<string>();
        foreach (var metric in Metrics.Observations.DailySeries.Metrics)
        {
            var expected = new List<DayValue>();
            if (expect["daily"]?[metric] is { } series && (int?)series["endsDaysAgo"] is { } back)
            {
                var values = series["values"]!.AsArray();
                var first =
                    (new UnixTime((double)expect["insights"]!["now"]!).ToMoment()).Day - back - values.Count + 1;
                expected.AddRange(
                    values
                        .Select(
                            (value, index) =>
                                value is null ? null : new DayValue((first + index).ToIso(), (double)value)
                        )
                        .OfType<DayValue>()
                );
            }

            if ((await Browser.Ask(new GetDaily(null, metric))).Days is var found && !found.SequenceEqual(expected))
            {
                differences.Add(
                    $"daily {metric}: expected {expected.Count} days from {expected.FirstOrDefault()},"
                        + $" found {found.Length} from {found.FirstOrDefault()}"
                );
            }
        }

        return differences;
    }
}
