using System.Diagnostics;
using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.Playwright;
using Tracker.Metrics.Observations;

namespace Tracker.Harness.Browsing;

/// <summary>What Playwright for .NET cannot do, done through the DevTools protocol.</summary>
public static class DevTools
{
    public static async Task StopWorker(this ExtensionBrowser browser)
    {
        var session = await browser.Context.NewCDPSessionAsync(await browser.Messenger());
        await session.SendAsync("ServiceWorker.enable");
        await session.SendAsync("ServiceWorker.stopAllWorkers");
        await session.DetachAsync();
    }

    /// <summary>Runs JavaScript in the running service worker, and returns its value as JSON.</summary>
    public static async Task<string> InWorker(this ExtensionBrowser browser, string script)
    {
        var session = await browser.Context.Browser!.NewBrowserCDPSessionAsync();
        var worker = (await Targets(session, "background.js"))[0];
        var call = new
        {
            expression = script,
            awaitPromise = true,
            returnByValue = true,
        };
        var outcome = await Call(session, worker, "Runtime.evaluate", call).WaitAsync(TimeSpan.FromSeconds(30));
        await session.DetachAsync();
        return ValueOf(outcome);
    }

    /// <summary>What the dashboard, the file reader and the service worker hold after garbage collection.</summary>
    public static async Task<double> LiveHeapOfExtension(this ExtensionBrowser browser)
    {
        var session = await browser.Context.Browser!.NewBrowserCDPSessionAsync();
        var bytes = 0.0;
        foreach (var target in await Targets(session, "dashboard.html#import", "files.js", "background.js"))
        {
            try
            {
                await Call(session, target, "HeapProfiler.collectGarbage", new()).WaitAsync(TimeSpan.FromSeconds(20));
                var usage = await Call(session, target, "Runtime.getHeapUsage", new())
                    .WaitAsync(TimeSpan.FromSeconds(20));
                bytes += (double)usage["usedSize"]! + (double)usage["backingStorageSize"]!;
            }
            catch (Exception failure) when (failure is TimeoutException or PlaywrightException)
            {
                // The file reader ends with the import.
            }
        }

        await session.DetachAsync();
        return bytes;
    }

    /// <summary>Ends every process of the browser at once, as a crash would.</summary>
    public static async Task Kill(this ExtensionBrowser browser)
    {
        var session = await browser.Context.Browser!.NewBrowserCDPSessionAsync();
        var processes = (await session.SendAsync("SystemInfo.getProcessInfo"))!
            .Value.GetProperty("processInfo")
            .EnumerateArray();
        var closed = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        browser.Context.Close += (_, _) => closed.TrySetResult();
        using var main = Process.GetProcessById(
            processes
                .First(process => process.GetProperty("type").GetString() == "browser")
                .GetProperty("id")
                .GetInt32()
        );
        main.Kill(entireProcessTree: true);
        await main.WaitForExitAsync();
        await closed.Task;
    }

    /// <summary>
    /// Runs JavaScript in the content script's world of the TikTok tab opened last, and returns its value as JSON.
    /// </summary>
    public static async Task<string> InContentScript(this ExtensionBrowser browser, string script)
    {
        var session = await browser.Context.NewCDPSessionAsync(
            browser.Context.Pages.Last(page => page.Url.StartsWith(TikTokAddress.Origin, StringComparison.Ordinal))
        );
        var world = new TaskCompletionSource<int>(TaskCreationOptions.RunContinuationsAsynchronously);
        session.Event("Runtime.executionContextCreated").OnEvent += (_, news) =>
        {
            var context = news!.Value.GetProperty("context");
            if (context.GetProperty("origin").GetString()!.StartsWith("chrome-extension:", StringComparison.Ordinal))
                world.TrySetResult(context.GetProperty("id").GetInt32());
        };
        await session.SendAsync("Runtime.enable");
        var contextId = await world.Task.WaitAsync(TimeSpan.FromSeconds(30));
        var outcome = await session.SendAsync(
            "Runtime.evaluate",
            new()
            {
                ["expression"] = script,
                ["contextId"] = contextId,
                ["awaitPromise"] = true,
                ["returnByValue"] = true,
            }
        );
        await session.DetachAsync();
        return ValueOf(JsonNode.Parse(outcome!.Value.GetRawText())!);
    }

    private static async Task<List<string>> Targets(ICDPSession session, params string[] paths) =>
        [
            .. (await session.SendAsync("Target.getTargets"))!
                .Value.GetProperty("targetInfos")
                .EnumerateArray()
                .Where(target => paths.Select(ExtensionBrowser.UrlOf).Contains(target.GetProperty("url").GetString()))
                .Select(target => target.GetProperty("targetId").GetString()!),
        ];

    private static async Task<JsonNode> Call(ICDPSession session, string target, string method, object arguments)
    {
        var attached = await session.SendAsync("Target.attachToTarget", new() { ["targetId"] = target });
        var id = attached!.Value.GetProperty("sessionId").GetString()!;
        var answer = new TaskCompletionSource<JsonNode>(TaskCreationOptions.RunContinuationsAsynchronously);
        session.Event("Target.receivedMessageFromTarget").OnEvent += (_, news) =>
        {
            var isOurs = news!.Value.GetProperty("sessionId").GetString() == id;
            if (isOurs && JsonNode.Parse(news.Value.GetProperty("message").GetString()!)!["result"] is { } result)
                answer.TrySetResult(result);
        };
        var message = JsonSerializer.Serialize(
            new
            {
                id = 1,
                method,
                @params = arguments,
            }
        );
        await session.SendAsync("Target.sendMessageToTarget", new() { ["sessionId"] = id, ["message"] = message });
        return await answer.Task;
    }

    private static string ValueOf(JsonNode outcome) =>
        outcome["exceptionDetails"] is { } failure
            ? throw new InvalidOperationException(failure.ToJsonString())
            : outcome["result"]
                ?["value"]?.ToJsonString(
                    new() { Encoder = System.Text.Encodings.Web.JavaScriptEncoder.UnsafeRelaxedJsonEscaping }
                ) ?? "null";
}
