using Tracker.Browser.Bindings;
using Tracker.Metrics.Messages;
using static Tracker.Browser.Bindings.Preact;
using static Tracker.Views.Drawing.Html;

namespace Tracker.Views.Dashboard.Parts;

/// <summary>An address that Tracker is to send to. Saving it asks for that one host, and gives up the one before.</summary>
public sealed class AddressField(Services services, string id, string label, string placeholder)
{
    private string? _typed;
    private string? _problem;

    /// <param name="otherAddress">The other address in use, whose host stays allowed.</param>
    public View Draw(string saved, string otherAddress, Func<string, SettingsChange> change) => Div(
        null,
        H(
            "form",
            new() { Class = "filters", OnSubmit = submitted => _ = Save(submitted, saved, otherAddress, change) },
            H("input", new() { Id = id, Type = "text", AriaLabel = label, Placeholder = placeholder, Value = _typed ?? saved, OnInput = typed => _typed = ((FormControl)typed.Target).Value }),
            H("button", new() { Type = "submit", Class = "button" }, "Save")),
        _problem is null ? null : H("p", new() { Class = "problem", Role = "alert" }, _problem));

    private async Task Save(Event submitted, string saved, string otherAddress, Func<string, SettingsChange> change)
    {
        submitted.PreventDefault();
        var url = (_typed ?? saved).Trim();
        try
        {
            if (url != "" && !await ChromePermissions.Request(new([], [Endpoints.OriginOf(url) ?? throw new InvalidOperationException($"It has to be {Endpoints.Expected}.")])))
                throw new InvalidOperationException("Without the permission Tracker cannot send there.");
            await services.Background.Ask(new SetSettings(change(url)));
            _typed = _problem = null;
            if (Endpoints.OriginOf(saved) is { } old && old != Endpoints.OriginOf(url) && old != Endpoints.OriginOf(otherAddress))
                await ChromePermissions.Remove(new([], [old]));
        }
        catch (Exception failure)
        {
            _problem = failure.Message;
        }

        services.Screen.Reload();
    }
}
