using Tracker.Browser.Bindings;
using Tracker.Metrics.Messages;
using Tracker.Metrics.Readers;
using Tracker.Views.Drawing;
using static Tracker.Browser.Bindings.Preact;
using static Tracker.Views.Drawing.Html;

namespace Tracker.Views.Dashboard.Parts;

/// <summary>Lists the watched accounts, and adds one by its handle or its address.</summary>
public sealed class WatchList(Services services)
{
    private string _typed = "";
    private string? _problem;

    public View Draw(Settings settings) => Cards.Card(
        "watchList",
        "Watch list",
        "Watched accounts are kept under every scope, wherever TikTok shows them.",
        H(
            "form",
            new() { Class = "filters", OnSubmit = submitted => _ = Add(submitted) },
            H("input", new() { Type = "text", AriaLabel = "Handle to watch", Placeholder = "@handle or profile link", Value = _typed, OnInput = typed => _typed = ((FormControl)typed.Target).Value }),
            H("button", new() { Type = "submit", Class = "button" }, "Watch")),
        _problem is null ? null : H("p", new() { Class = "problem", Role = "alert" }, _problem),
        settings.WatchList.Length == 0 ? null : Div("filters", [.. settings.WatchList.Select(Chip)]));

    private View Chip(WatchedAccount watched) => Span(
        "chip",
        OutsideLink("account", TikTokAddress.OfProfile(watched.Handle), "@" + watched.Handle),
        Icons.Button(Icons.Close, $"Stop watching @{watched.Handle}", services.Screen.Doing(() => services.Background.Ask(new WatchAccount(watched.Handle, false)))));

    private async Task Add(Event submitted)
    {
        submitted.PreventDefault();
        try
        {
            await services.Background.Ask(new WatchAccount(TikTokAddress.Parse(_typed).Handle ?? _typed, true));
            _typed = "";
            _problem = null;
        }
        catch (InvalidOperationException refusal)
        {
            _problem = refusal.Message;
        }

        services.Screen.Reload();
    }
}
