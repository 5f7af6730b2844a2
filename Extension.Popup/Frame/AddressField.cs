using Tracker.Browser.Bindings;
using Tracker.Metrics.Settings;
using static Tracker.Browser.Bindings.Preact;
using static Tracker.Metrics.Texts.Words;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Frame;

/// <summary>
/// An address that Tracker is to send to. Saving it asks for that one host, and gives up the one before.
/// </summary>
public sealed class AddressField(ViewServices services, string id, string label, string placeholder)
{
    private string? _typed;
    private string? _problem;

    public View Draw(string saved, Func<string, SettingsChange> change)
    {
        var form = new Props { Class = "filters", OnSubmit = sent => _ = Save(sent, saved, change) };
        var input = new Props
        {
            Id = id,
            Type = "text",
            AriaLabel = label,
            Placeholder = placeholder,
            Value = _typed ?? saved,
            OnInput = typed => _typed = ValueOf(typed),
        };
        var save = H("button", new() { Type = "submit", Class = "button" }, Say("Save"));
        return Div(null, H("form", form, H("input", input), save), Problem(_problem));
    }

    private async Task Save(Event submitted, string saved, Func<string, SettingsChange> change)
    {
        submitted.PreventDefault();
        var url = (_typed ?? saved).Trim();
        try
        {
            await HostAccess.Save(services, saved, url, change(url));
            _typed = _problem = null;
        }
        catch (Exception failure)
        {
            _problem = failure.Message;
        }

        services.Screen.Reload();
    }
}
