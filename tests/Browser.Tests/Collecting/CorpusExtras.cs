using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using Tracker.Harness.Browsing;
using Tracker.Metrics.Earnings;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Posts;
using Tracker.Metrics.Topics;

namespace Tracker.Tests.Collecting;

/// <summary>Checks the hashtags, sounds, rewards and descriptions that a capture expects.</summary>
internal sealed class CorpusExtras(ExtensionBrowser browser, JsonNode expect)
{
    private readonly List<string> _differences = [];

    public async Task<List<string>> Differences()
    {
        CompareTopics((await browser.Ask(new GetTopics())).Topics);
        CompareRewards(await browser.Ask(new GetEarnings(null, null)));
        foreach (var (id, described) in expect["descriptions"]?.AsObject() ?? [])
        {
            var post = (await browser.Ask(new GetPost(id))).Video;
            Compare($"{id} text", described!["onScreenText"], post?.OnScreenText);
            Compare($"{id} labels", described["labels"], post?.Labels);
        }

        return _differences;
    }

    private static string? Cents(double? amount) => amount?.ToString("0.00", CultureInfo.InvariantCulture);

    private void Compare(string what, JsonNode? expected, object? found)
    {
        if (!JsonNode.DeepEquals(expected, JsonSerializer.SerializeToNode(found)))
            _differences.Add($"{what}: expected {expected?.ToJsonString()}, found {JsonSerializer.Serialize(found)}");
    }

    private void CompareTopics(Topic[] topics)
    {
        var hashtags = topics
            .Where(topic => topic.Kind == TopicKeys.Hashtag)
            .Select(tag => new
            {
                id = tag.Id,
                name = tag.Name,
                views = tag.Views,
                videos = tag.Posts,
            });
        var sounds = topics
            .Where(topic => topic.Kind == TopicKeys.Sound)
            .Select(sound => new
            {
                id = sound.Id,
                title = sound.Name,
                author = sound.Author,
                original = sound.Original,
                seconds = sound.DurationSeconds,
                videos = sound.Posts,
            });
        Compare("hashtags", expect["hashtags"] ?? new JsonArray(), hashtags);
        Compare("sounds", expect["sounds"] ?? new JsonArray(), sounds);
    }

    private void CompareRewards(EarningReport report)
    {
        var rewards = expect["rewards"]?.AsObject() ?? new() { ["currency"] = null };
        var post = report.Posts.FirstOrDefault(post => post.Id == (string?)rewards["videoId"]);
        var days = post?.Days ?? report.Days;
        var found = new Dictionary<string, object?>
        {
            ["currency"] = report.Currency,
            ["days"] = days.Length,
            ["firstDay"] = days.FirstOrDefault()?.Day,
            ["lastDay"] = days.LastOrDefault()?.Day,
            ["nonZeroDays"] = days.Where(day => day.Amount != 0).ToDictionary(day => day.Day, day => Cents(day.Amount)),
            ["last7"] = Cents(report.Sum(days.TakeLast(7))),
            ["last30"] = Cents(report.Sum(days.TakeLast(30))),
            ["last60"] = Cents(report.Sum(days.TakeLast(60))),
            ["last60ByProgram"] = report.Programmes.ToDictionary(
                programme => programme.Programme,
                programme => Cents(programme.SixtyDays?.Amount)
            ),
            ["byVideo"] = report.Posts.ToDictionary(one => one.Id, one => Cents(one.Amount)),
            ["videoId"] = post?.Id,
            ["total"] = Cents(post?.Amount),
            ["rpm"] = Cents(post?.Rpm),
            ["averageWatchSeconds"] = post?.AverageWatchSeconds,
            ["qualifiedViewsByCountry"] = post?.Countries.ToDictionary(
                country => country.Key,
                country => country.Value
            ),
        };
        foreach (var (name, expected) in rewards)
            Compare($"rewards {name}", expected, found[name]);
    }
}
