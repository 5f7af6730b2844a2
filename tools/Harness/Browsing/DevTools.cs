using System.Diagnostics;
using System.Text.Json;
using System.Text.Json.Nodes;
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
        var targets = (await session.SendAsync("Target.getTargets"))!.Value.GetProperty("targetInfos").EnumerateArray();
        var worker = targets
            .First(target => target.GetProperty("url").GetString() == ExtensionBrowser.UrlOf("background.js"))
            .GetProperty("targetId")
            .GetString()!;
        var attached = await session.SendAsync("Target.attachToTarget", new() { ["targetId"] = worker });
        var answer = new TaskCompletionSource<JsonNode>(TaskCreationOptions.RunContinuationsAsynchronously);
        session.Event("Target.receivedMessageFromTarget").OnEvent += (_, news) =>
        {
            if (JsonNode.Parse(news!.Value.GetProperty("message").GetString()!)!["result"] is { } result)
                answer.TrySetResult(result);
        };
        var call = new
        {
            id = 1,
            method = "Runtime.evaluate",
            @params = new
            {
                expression = script,
                awaitPromise = true,
                returnByValue = true,
            },
        };
        await session.SendAsync(
            "Target.sendMessageToTarget",
            new()
            {
                ["sessionId"] = attached!.Value.GetProperty("sessionId").GetString()!,
                ["message"] = JsonSerializer.Serialize(call),
            }
        );
        var outcome = await answer.Task.WaitAsync(TimeSpan.FromSeconds(30));
        await session.DetachAsync();
        return ValueOf(outcome);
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

    private static string ValueOf(JsonNode outcome) =>
        outcome["exceptionDetails"] is { } failure
            ? throw new InvalidOperationException(failure.ToJsonString())
            : outcome["result"]
                ?["value"]?.ToJsonString(
                    new() { Encoder = System.Text.Encodings.Web.JavaScriptEncoder.UnsafeRelaxedJsonEscaping }
                ) ?? "null";
}
