using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using CsCheck;
using Tracker.Harness;
using Tracker.Harness.Demo;
using Tracker.Harness.StandIn;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Readers;
using Tracker.Metrics.Settings;
using Tracker.Metrics.Texts;
using Tracker.Tests.Doubles;
using Tracker.Tests.Probe;
using Transpiler;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Reading;

/// <summary>
/// Damages replies at random places. No reader may throw, and the transpiled readers must find what .NET's do.
/// </summary>
public sealed class MutatedReplyTests
{
    private static readonly string[] Replacements =
    [
        "null",
        "0",
        "-1",
        "1.5",
        "1e999",
        "1e300",
        "7281986300348026145",
        "true",
        "\"\"",
        "\"x\"",
        "\"-5\"",
        "\"__proto__\"",
        "[]",
        "[null]",
        "[[1]]",
        "{}",
        """{"status":0}""",
        """{"length":2}""",
    ];

    private static readonly Lazy<Translation> Transpiled = new(() =>
        Translator.Translate(
            new[] { "Shared.Metrics", "tests/Unit.Tests/Probe" }.SelectMany(folder =>
                SourceFile.ReadFolder(Path.Combine(Repository.Root, folder))
            ),
            []
        )
    );

    [Test]
    public void The_projects_own_replies() => Check([.. OwnSamples()], mutationsEach: 80);

    [Test]
    public void The_corpus() => Check([.. Corpus.Names.Select(Corpus.Load).SelectMany(JobsIn)], mutationsEach: 15);

    private static void Check(List<Job> samples, int mutationsEach)
    {
        var edits = Gen.Select(Gen.Double.Unit, Gen.OneOf(Replacements))
            .Array[1, 6]
            .Values(mutationsEach * samples.Count);
        var jobs = samples
            .Concat(edits.Select((edit, index) => Mutate(samples[index % samples.Count], edit)))
            .Select(job => JsonSerializer.Serialize(job, JsonSerializerOptions.Web))
            .ToList();
        var onDotnet = jobs.Select(ReaderProbe.Read).ToList();
        var inNode = JsonSerializer.Deserialize<string[]>(
            Node.Run(
                Transpiled.Value,
                """
                import { readFileSync } from "node:fs";
                import { ReaderProbe_read } from "./Probe/ReaderProbe.js";
                console.log(JSON.stringify(JSON.parse(readFileSync("input.json", "utf8")).map(ReaderProbe_read)));
                """,
                JsonSerializer.Serialize(jobs)
            )
        )!;

        foreach (var (index, json) in inNode.Index())
        {
            var findings = Metrics.Json.JsonValue.Parse(json)!.Trusted<Findings>();
            Assert.That(Metrics.Json.JsonValue.Write(findings), Is.EqualTo(onDotnet[index]), jobs[index]);
            Assert.That(
                () => new TestWorker(UserSettings.EverythingScope).Submit(findings),
                Throws.Nothing,
                jobs[index]
            );
        }
    }

    private static Job Mutate(Job job, (double Place, string Replacement)[] edits)
    {
        var root = JsonNode.Parse(job.Text.Contains('"') ? job.Text : HtmlEntities.Decode(job.Text))!;
        foreach (var (place, replacement) in edits)
        {
            var nodes = Descendants(root).ToList();
            if (nodes.Count > 0)
                nodes[(int)(place * (nodes.Count - 1))].ReplaceWith(JsonNode.Parse(replacement));
        }

        var text = root.ToJsonString();
        return job with
        {
            Text = edits.Length == 6 && edits[0].Place < 0.3 ? text[..(int)(text.Length * edits[1].Place)] : text,
        };
    }

    // Of a long list only the start, so that edits reach the rest of the reply too.
    private static IEnumerable<JsonNode> Descendants(JsonNode node) =>
        ((node as JsonObject)?.Select(member => member.Value) ?? (node as JsonArray)?.Take(2) ?? [])
            .OfType<JsonNode>()
            .SelectMany(child => Descendants(child).Prepend(child));

    private static IEnumerable<Job> OwnSamples()
    {
        MadeUpPost[] posts =
        [
            new(PostA, 1_354_097) { Caption = "中文😀 \"x\" #a" },
            new(PostB, 12) { Seconds = 0, IsPinned = true },
        ];
        var demo = new DemoAccount(1, Kiln, 900, 20, Read.Now);
        foreach (var url in new[] { DemoAnalytics.AccountUrl, DemoAnalytics.PostUrl(demo.PostsAt(Read.Now)[0].Id) })
        {
            yield return Job.OfReply(
                url,
                new DemoAnalytics(demo).Answer(Read.Split(url).Query["type_requests"], Read.Now)
            );
        }

        yield return Job.OfReply(PublicShapes.PostListPath, PublicShapes.List(Kiln, posts));
        yield return Job.OfReply("/api/user/detail/", PublicShapes.UserDetail(Kiln).ToJsonString());
        yield return Job.OfReply(
            "/api/search/general/full/",
            $$$"""{"data":[{"type":1,"item":{{{PublicShapes.Item(Kiln, posts[0])}}}},"""
                + """{"type":4,"user_list":[{"user_info":{"uid":"5","follower_count":3}}]}]}"""
        );
        yield return Job.OfReply(StudioShapes.PostListPath, StudioShapes.PostList(posts));
        yield return Job.OfReply(StudioShapes.UserPath, StudioShapes.User(Kiln));
        yield return Job.OfReply(TopicShapes.HashtagPath, TopicShapes.Hashtag("clay", 131_198_991_980_184, 12));
        yield return Job.OfReply(TopicShapes.SoundPath, TopicShapes.Sound("7", "Hum", 170_712));

        var rewards = new RewardShapes(Read.Now);
        yield return Job.OfReply(RewardShapes.OverviewPath, rewards.Overview((9, [85, 0]), (7, [1, 250])));
        yield return Job.OfReply(RewardShapes.ListPath, rewards.List((posts[0], 141)));
        yield return Job.OfReply(RewardShapes.PostUrl(PostA), rewards.OfPost(posts[0], 141, 6));
        yield return Job.OfReply("/tiktok/v1/analytics/insights/", StudioReaderTests.DatedFollowers);
        foreach (
            var job in ScriptsIn(
                StudioShapes.Context(Kiln, posts)
                    + PublicShapes.Hydration(Kiln, "webapp.video-detail", PublicShapes.PostDetail(Loom, posts[0]))
            )
        )
        {
            yield return job;
        }
    }

    private static IEnumerable<Job> JobsIn(CorpusCase captured) =>
        captured.IsPage ? ScriptsIn(captured.Text) : [Job.OfReply(captured.Url, captured.Text)];

    private static IEnumerable<Job> ScriptsIn(string html) =>
        EmbeddedSources
            .All.Select(source => new Job(
                null,
                null,
                source.ScriptId,
                Regex
                    .Match(html, $"<script[^>]*id=\"{source.ScriptId}\"[^>]*>(.*?)</script>", RegexOptions.Singleline)
                    .Groups[1]
                    .Value
            ))
            .Where(job => job.Text != "");

    private sealed record Job(string? Path, Dictionary<string, string>? Query, string? Script, string Text)
    {
        public static Job OfReply(string url, string text) =>
            new(Read.Split(url).Path, Read.Split(url).Query, null, text);
    }
}
