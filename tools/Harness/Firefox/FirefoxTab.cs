using System.Text.Json.Nodes;

namespace Tracker.Harness.Firefox;

/// <summary>A tab. Clicks and keys are the browser's own, so they count as a user's.</summary>
public sealed class FirefoxTab(Marionette marionette, string handle)
{
    private const string ElementKey = "element-6066-11e4-a52e-4f735466cecf";

    public Task GoTo(string url) => Send("WebDriver:Navigate", new { url });

    public Task Close() => Send("WebDriver:CloseWindow");

    public Task BringToFront() => marionette.Send("WebDriver:SwitchToWindow", new { handle, focus = true });

    /// <summary>Calls a JavaScript function in the page, and returns what it gives as text.</summary>
    public async Task<string> Evaluate(string function, params object[] args) =>
        (string)(await Send("WebDriver:ExecuteScript", new { script = Calling(function), args }))!;

    /// <summary>Empty while there is no such element.</summary>
    public Task<string> Text(string selector) =>
        Evaluate("selector => document.querySelector(selector)?.innerText ?? ''", selector);

    public async Task Click(string selector)
    {
        await BringToFront();
        await Send("WebDriver:ElementClick", new { id = await Find(selector) });
    }

    /// <summary>A file input takes a path.</summary>
    public async Task Type(string selector, string text)
    {
        await BringToFront();
        await Send("WebDriver:ElementSendKeys", new { id = await Find(selector), text });
    }

    /// <summary>Of the whole page, as PNG.</summary>
    public async Task<byte[]> Screenshot() =>
        Convert.FromBase64String((string)(await Send("WebDriver:TakeScreenshot", new { full = true }))!);

    internal static string Calling(string function) =>
        $"return Promise.resolve(({function})(...arguments)).then(result => `${{result}}`);";

    // The session's implicit timeout makes this wait for the element.
    private async Task<string> Find(string selector) =>
        (string)(await Send("WebDriver:FindElement", new { @using = "css selector", value = selector }))![ElementKey]!;

    private async Task<JsonNode?> Send(string command, object? parameters = null)
    {
        await marionette.Send("WebDriver:SwitchToWindow", new { handle, focus = false });
        return await marionette.Send(command, parameters);
    }
}
