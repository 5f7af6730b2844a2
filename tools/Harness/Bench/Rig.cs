using System.Text.Json.Nodes;
using Microsoft.Playwright;
using Tracker.Harness.Browsing;
using Tracker.Harness.StandIn;

namespace Tracker.Harness.Bench;

/// <summary>A browser in a fresh profile with Tracker, one of the references, or no extension.</summary>
public sealed class Rig(ExtensionBrowser browser, string profile, string extension) : IAsyncDisposable
{
    public const string Tracker = "Tracker";
    public const string Nothing = "no extension";

    public ExtensionBrowser Browser => browser;

    public static async Task<Rig> Start(StandInServer server, string name)
    {
        var extension = name == Nothing ? "" : Repository.CopyDist();
        if (name is not (Tracker or Nothing))
        {
            // Chrome refuses catalogues that the manifest does not name.
            Directory.Delete(Path.Combine(extension, "_locales"), recursive: true);

            // With Tracker's key, a reference has Tracker's id.
            foreach (
                var file in new DirectoryInfo(
                    Path.Combine(Repository.Root, "tools", "Harness", "Bench", "References", name)
                ).GetFiles()
            )
            {
                file.CopyTo(Path.Combine(extension, file.Name), overwrite: true);
            }

            var manifest = JsonNode.Parse(await File.ReadAllTextAsync(Path.Combine(extension, "manifest.json")))!;
            manifest["key"] = ExtensionBrowser.Key;
            await File.WriteAllTextAsync(Path.Combine(extension, "manifest.json"), manifest.ToJsonString());
        }

        var profile = Directory.CreateTempSubdirectory("tracker-bench-").FullName;
        if (name != Nothing)
        {
            await File.WriteAllTextAsync(
                Path.Combine(extension, "empty.html"),
                "<!doctype html><title>Empty</title><p>Empty</p>"
            );
        }

        var browser = await ExtensionBrowser.Launch(profile, server.Port, extension: extension);
        if (name != Nothing)
            await browser.Messenger();

        // The first-run page would redraw at every write.
        if (name == Tracker)
        {
            await (
                await Waiting.Until(
                    () => Task.FromResult(browser.Context.Pages.FirstOrDefault(page => page.Url.Contains("#welcome"))),
                    page => page is not null
                )
            )!.CloseAsync();
        }

        return new(browser, profile, extension);
    }

    public static async Task<double> LiveHeap(ICDPSession session)
    {
        await session.SendAsync("HeapProfiler.collectGarbage");
        return (await session.SendAsync("Runtime.getHeapUsage"))!.Value.GetProperty("usedSize").GetDouble();
    }

    /// <summary>The daily check would otherwise run in the middle of a measure.</summary>
    public async Task PutOffHourlyWork() =>
        await (await browser.Messenger()).EvaluateAsync("chrome.alarms.create('hourly', { delayInMinutes: 600 })");

    /// <summary>The milliseconds from sending a message to its reply.</summary>
    public async Task<double> Time(string json) =>
        await (await browser.Messenger()).EvaluateAsync<double>(
            """
            async json => {
              const [message, start] = [JSON.parse(json), performance.now()];
              const answer = await chrome.runtime.sendMessage(message);
              const reply = typeof answer === 'string' ? JSON.parse(answer) : answer;
              if (reply.error) throw new Error(reply.error);
              return performance.now() - start;
            }
            """,
            json
        );

    public async ValueTask DisposeAsync()
    {
        await browser.DisposeAsync();
        Directory.Delete(profile, recursive: true);
        if (extension != "")
            Directory.Delete(extension, recursive: true);
    }
}
