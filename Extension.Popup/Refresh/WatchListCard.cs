using Tracker.Browser.Bindings;
using Tracker.Metrics.Accounts;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Settings;
using Tracker.Views.Frame;
using Tracker.Views.Ui;
using static Tracker.Browser.Bindings.Preact;
using static Tracker.Metrics.Texts.Words;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Refresh;

/// <summary>Lists the watched accounts, and adds one or many by handle, id or address.</summary>
public sealed class WatchListCard(ViewServices services)
{
    private const string EnterKey = "Enter";

    private string _typed = "";
    private string? _problem;

    public View Draw(UserSettings settings) =>
        Cards.Card(
            "watchList",
            Say("Watch list"),
            Say("Watched accounts are kept under every scope, wherever TikTok shows them."),
            Form(),
            Problem(_problem),
            settings.WatchList.Length == 0 ? null : Div("filters", [.. settings.WatchList.Select(Chip)])
        );

    // Words are taken apart only where each is clearly an account, so that a name is not watched word by word.
    private static string[] Entries(string typed)
    {
        static string[] Apart(string line)
        {
            var words = line.Split(' ', StringSplitOptions.RemoveEmptyEntries);
            return words.All(word => word.Contains('@')) ? words : [line.Trim()];
        }

        return [.. typed.Split(['\n', '\t', ',', ';']).SelectMany(Apart)];
    }

    private void SubmitOnEnter(Event pressed)
    {
        if (pressed is { Key: EnterKey, ShiftKey: false })
            _ = Add(pressed);
    }

    private View Form()
    {
        var input = new Props
        {
            Rows = 2,
            OnKeyDown = SubmitOnEnter,
            AriaLabel = Say("Handle to watch"),
            Placeholder = Say("Handles or profile links. Paste as many as you like"),
            Value = _typed,
            OnInput = typed => _typed = ValueOf(typed),
        };
        var watch = H("button", new() { Type = "submit", Class = "button" }, Say("Watch"));
        return H("form", new() { Class = "watch-form", OnSubmit = sent => _ = Add(sent) }, H("textarea", input), watch);
    }

    private View Chip(WatchedAccount watched) =>
        Span(
            "chip",
            OutsideLink("account", TikTokAddress.OfProfile(watched.Handle), "@" + watched.Handle),
            Icons.Button(
                Icons.Close,
                Say("Stop watching {account}", Formats.Handle(watched.Handle)),
                services.Asking(new WatchAccount(watched.Name, false))
            )
        );

    private async Task Add(Event submitted)
    {
        submitted.PreventDefault();
        try
        {
            var refused = (await services.Background.Ask(new WatchAccounts(Entries(_typed)))).Refused;
            _typed = string.Join("\n", refused);
            _problem = refused switch
            {
                [] => null,
                [var only] => Say("'{text}' is not a TikTok handle.", only),
                _ => Say("The {number} that are left are not TikTok handles.", Formats.Number(refused.Length)),
            };
        }
        catch (InvalidOperationException refusal)
        {
            _problem = refusal.Message;
        }

        services.Screen.Reload();
    }
}
