using Microsoft.Playwright;
using Tracker.Harness.Browsing;
using Tracker.Harness.Demo;
using Tracker.Harness.StandIn;
using Tracker.Metrics.Collecting;
using Tracker.Metrics.Diagnostics;
using Tracker.Metrics.Notices;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Posts;
using Tracker.Metrics.Readers;

namespace Tracker.Harness.Checking;

/// <summary>
/// Stops the worker and kills the browser while four tabs and a script deliver, and checks the store against what was
/// sent.
/// </summary>
public sealed class Soak
{
    private const int Tabs = 4;
    private const int PostsOfSender = 5;
    private const int LongListBytes = 30_000;

    private static readonly MadeUpAccount Account = new("6900000000000000001", "soak.room");

    private readonly Random _random = new(2026);
    private readonly Lock _model = new();

    // For each sender: how many replies it has been given, and the ones that have to be stored. Reply n gives each of
    // its posts n views.
    private readonly int[] _sent = new int[Tabs + 1];
    private readonly HashSet<(int Sender, int Views)> _owed = [];

    public static async Task Report(int stops, int kills)
    {
        var (owed, faults) = await new Soak().Run(stops, kills);
        Console.WriteLine(
            $"{stops} worker stops, {kills} browser kills, {owed} readings owed, {faults.Count} lost or wrong"
        );
        if (faults.Count > 0)
            throw new InvalidOperationException(string.Join('\n', faults.Take(20)));
    }

    public async Task<(int Owed, List<string> Faults)> Run(int stops, int kills)
    {
        var (profile, faults) = (Directory.CreateTempSubdirectory("tracker-soak-"), new List<string>());
        await using var server = await StandInServer.Start();
        server.Page("/tiktokstudio/content", PublicShapes.Page(StudioShapes.Context(Account)));
        foreach (var path in Enumerable.Range(0, Tabs).Select(PathOf).Distinct())
            server.Reply(path, request => NextReply(int.Parse(request.Query["tab"]!, null)).Json);
        for (var round = 0; round < kills; round++)
        {
            var browser = await ExtensionBrowser.Launch(profile.FullName, server.Port);
            faults.AddRange(await Check(browser));
            var tabs = await Task.WhenAll(Enumerable.Range(0, Tabs).Select(_ => browser.Open(TikTokAddress.Studio)));
            await SurviveStops(browser, tabs, stops / kills);
            faults.AddRange(await Waiting.Until(() => Check(browser), found => found.Count == 0, seconds: 60));
            await KillUnderLoad(browser, tabs);
        }

        await using (var browser = await ExtensionBrowser.Launch(profile.FullName, server.Port))
            faults.AddRange(await Check(browser));
        profile.Delete(recursive: true);
        return (_owed.Count * PostsOfSender, [.. faults.Distinct()]);
    }

    // Every other tab fetches public lists, which reach the worker by another way.
    private static string PathOf(int sender) => sender % 2 == 0 ? StudioShapes.PostListPath : PublicShapes.PostListPath;

    private static string IdOf(int sender, int post) => $"72819863003480261{sender}{post}";

    private static async Task Load(IPage[] tabs) =>
        await Task.WhenAll(
            tabs.Select(
                (tab, index) =>
                    tab.EvaluateAsync(
                        """
                        url => {
                          window.goesOn = true;
                          window.load = (async () => {
                            while (goesOn) {
                              await (await fetch(url)).text();
                              await new Promise(done => setTimeout(done, 150));
                            }
                          })();
                        }
                        """,
                        $"{PathOf(index)}?tab={index}"
                    )
            )
        );

    private (int Views, string Json) NextReply(int sender)
    {
        lock (_model)
        {
            var views = ++_sent[sender];
            var posts = Enumerable.Range(0, PostsOfSender).Select(post => new MadeUpPost(IdOf(sender, post), views));
            return (
                views,
                PathOf(sender) == StudioShapes.PostListPath
                    ? StudioShapes.PostList(posts)
                    : PublicShapes.List(Account, posts).PadRight(LongListBytes)
            );
        }
    }

    /// <summary>While the browser lives, all that a tab has fetched is owed.</summary>
    private async Task SurviveStops(ExtensionBrowser browser, IPage[] tabs, int stops)
    {
        int[] before = [.. _sent];
        await Load(tabs);
        for (var stop = 0; stop < stops; stop++)
        {
            await Task.Delay(_random.Next(50, 500));
            await browser.StopWorker();
        }

        await Task.WhenAll(tabs.Select(tab => tab.EvaluateAsync("async () => { goesOn = false; await load; }")));
        _owed.UnionWith(
            Enumerable
                .Range(0, Tabs)
                .SelectMany(tab =>
                    Enumerable.Range(before[tab] + 1, _sent[tab] - before[tab]).Select(views => (tab, views))
                )
        );
    }

    /// <summary>At a kill, what the worker has acknowledged is owed.</summary>
    private async Task KillUnderLoad(ExtensionBrowser browser, IPage[] tabs)
    {
        async Task Submit()
        {
            while (true)
            {
                var (views, json) = NextReply(Tabs);
                await browser.Ask(
                    new Submit([
                        WorkerReaders.Read(ReplySources.Find(StudioShapes.PostListPath)!, [], json, DemoSite.Now),
                    ])
                );
                _owed.Add((Tabs, views));
            }
        }

        await Load(tabs);
        var submitting = Submit();
        await Task.Delay(_random.Next(300, 1200));
        await browser.Kill();
        await submitting.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    private async Task<List<string>> Check(ExtensionBrowser browser)
    {
        var faults = new List<string>();
        foreach (
            var (sender, id) in Enumerable
                .Range(0, Tabs + 1)
                .SelectMany(sender => Enumerable.Range(0, PostsOfSender).Select(post => (sender, IdOf(sender, post))))
        )
        {
            var stored = (await browser.Ask(new GetHistory(id))).Points.Select(point => (int)point.Views!).ToList();
            faults.AddRange(
                _owed
                    .Where(owed => owed.Sender == sender)
                    .Select(owed => owed.Views)
                    .Except(stored)
                    .Select(views => $"{id} lost its reading of {views}.")
            );
            if (!stored.SequenceEqual(stored.Distinct().Order()) || stored.Any(views => views > _sent[sender]))
                faults.Add($"{id} has readings twice, out of order or never sent.");
        }

        // The check repairs totals that do not match their posts, and says so.
        await browser.Ask(new CheckStore());
        return
        [
            .. faults,
            .. (await browser.Ask(new GetStatus()))
                .Notices.Where(notice => notice.Kind == Notice.Repaired)
                .Select(_ => "The store needed repair."),
        ];
    }
}
