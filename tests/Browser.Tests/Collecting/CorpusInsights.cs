using System.Text.Json;
using System.Text.Json.Nodes;
using Tracker.Harness.Browsing;
using Tracker.Metrics.Accounts;
using Tracker.Metrics.Notices;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Posts;

namespace Tracker.Tests.Collecting;

/// <summary>
/// Compares the free-form <c>insights</c> of a Studio case. A key that is not listed here is looked up as an insight of
/// that name.
/// </summary>
internal sealed class CorpusInsights(ExtensionBrowser browser, JsonObject expected)
{
    // These describe the capture, repeat the daily series, or are not collected.
    private static readonly string[] NotCompared =
    [
        "now",
        "firstDate",
        "lastDate",
        "followersOn",
        "cursor",
        "hasMore",
        "statusCode",
        "error",
        "videoId",
        "friends",
        "totalVideoUv",
        "photoRetention",
    ];

    private static readonly Dictionary<string, string> InsightNames = new()
    {
        ["gender"] = "viewerGender",
        ["age"] = "viewerAge",
        ["countries"] = "viewerCountries",
        ["activeViewersByUtcHour"] = "viewerHours",
        ["activeFollowersByUtcHour"] = "followerHours",
    };

    public async Task<List<string>> Differences()
    {
        var posts = (await browser.Ask(new GetVideos(null, 0, 1000))).Videos;
        var account = (await browser.Ask(new GetAccounts(null, null))).Accounts.FirstOrDefault();
        var insights = (await browser.Ask(new GetInsights(account?.Key, (string?)expected["videoId"]))).Insights;
        var status = await browser.Ask(new GetStatus());
        object? ValueOf(string name) =>
            insights.FirstOrDefault(insight => insight.Name == name) is { } insight
                ? insight.Number
                    ?? insight.Series
                    ?? insight.Hours
                    ?? (object?)insight.Entries?.ToDictionary(entry => entry.Key, entry => entry.Value)
                : null;
        string[] IdsWhere(Func<Video, bool> test) => [.. posts.Where(test).Select(post => post.Id)];

        object? Found(string key, JsonNode? wanted) =>
            key switch
            {
                "durationSeconds" when wanted is JsonObject => posts.ToDictionary(
                    post => post.Id,
                    post => post.DurationSeconds
                ),
                "durationSeconds" => posts.FirstOrDefault()?.DurationSeconds,
                "captions" => posts.ToDictionary(post => post.Id, post => post.Caption),
                "rounded" => posts
                    .Where(post => post.Approximate.Length > 0)
                    .ToDictionary(post => post.Id, post => post.Approximate),
                "pinned" => IdsWhere(post => post.Pinned == true),
                "photo" => IdsWhere(post => post.Photo == true),
                "onlyMe" => IdsWhere(post => post.Private == true),
                "scheduled" => IdsWhere(post => post.Scheduled),
                "postedDate" => posts.FirstOrDefault()?.PostedOn,
                "userId" or "authorUid" => account?.Id,
                "nickname" => account?.Nickname,
                "following" => account?.Following,
                "signedIn" => !status.Notices.Any(notice => notice.Kind == Notice.SignedOut),
                "rowsWithoutId" => status.Sources.Sum(source => source.SkippedItems),
                "periodDays" => insights.FirstOrDefault(insight => insight.Hours is null)?.PeriodDays,
                "cities" when wanted!.AsObject().All(country => country.Value is JsonObject) => ByCountry(
                    insights.FirstOrDefault(insight => insight.Name == "viewerCities")
                ),
                "cities" => ValueOf("viewerCities"),
                _ => ValueOf(InsightNames.GetValueOrDefault(key, key)),
            };

        return
        [
            .. expected
                .Where(entry => !NotCompared.Contains(entry.Key) && !IsScheduleOfRenderedTable(entry.Key))
                .Select(entry =>
                    (
                        entry.Key,
                        Wanted: WithoutPendingDays(entry.Key, entry.Value),
                        Found: JsonSerializer.SerializeToNode(Found(entry.Key, entry.Value))
                    )
                )
                .Where(entry => !JsonNode.DeepEquals(entry.Wanted, entry.Found))
                .Select(entry =>
                    $"{entry.Key}: expected {entry.Wanted?.ToJsonString()}, found {entry.Found?.ToJsonString()}"
                ),
        ];
    }

    private static JsonNode? WithoutPendingDays(string key, JsonNode? value) =>
        key.EndsWith("ByUtcHour", StringComparison.Ordinal)
            ? new JsonArray([.. value!.AsArray().OfType<JsonNode>().Select(day => day.DeepClone())])
            : value;

    private static Dictionary<string, Dictionary<string, double>>? ByCountry(Insight? cities) =>
        cities
            ?.Entries!.GroupBy(city => city.Key.Split(',')[1])
            .ToDictionary(
                country => country.Key,
                country => country.ToDictionary(city => city.Key.Split(',')[0], city => city.Value)
            );

    // The table shows a schedule only as a date that lay ahead on the day of the capture, in the interface's language
    // and without a year.
    private bool IsScheduleOfRenderedTable(string key) => key == "scheduled" && expected.ContainsKey("rowsWithoutId");
}
