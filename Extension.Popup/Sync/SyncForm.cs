using Tracker.Browser.Bindings;
using Tracker.Metrics.Settings;
using Tracker.Metrics.Sync;
using Tracker.Views.Frame;
using static Tracker.Browser.Bindings.Preact;
using static Tracker.Metrics.Texts.Words;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Sync;

/// <summary>Where the folder is, and how to get in. Saving asks for its host, and makes a first exchange.</summary>
public sealed class SyncForm(ViewServices services)
{
    private readonly Dictionary<string, string> _typed = [];
    private string? _problem;

    private static string Kept => Say("Saved. Type to change it");

    public View Draw(UserSettings settings, SyncStatus status)
    {
        var isOn = settings.SyncUrl != "";
        var fields = Div(
            "form-grid sync-fields",
            Field(
                "syncUrl",
                Say("Folder's address"),
                "text",
                settings.SyncUrl,
                "https://cloud.example/remote.php/dav/files/me/Tracker"
            ),
            Field("syncUser", Say("User name"), "text", settings.SyncUser, ""),
            Field("syncPassword", Say("Password"), "password", "", status.HasPassword ? Kept : ""),
            Field(
                "syncPassphrase",
                Say("Passphrase, to encrypt"),
                "password",
                "",
                status.HasPassphrase ? Kept : Say("Optional")
            ),
            Field("syncName", Say("Name of this browser"), "text", settings.SyncName, Say("Office laptop"))
        );
        var save = new Props
        {
            Id = "syncSave",
            Type = "submit",
            Class = isOn ? "button" : "button primary",
        };
        var actions = Div(
            "filters",
            H("button", save, isOn ? Say("Save") : Say("Turn on sync")),
            isOn ? Button("button", () => _ = Save(settings, Off), Say("Turn off")) : null,
            status.HasPassphrase
                ? Button("button", () => _ = Save(settings, new() { SyncPassphrase = "" }), Say("Stop encrypting"))
                : null
        );
        return H(
            "form",
            new() { Class = "sync-form", OnSubmit = sent => Submit(sent, settings) },
            fields,
            Problem(_problem),
            actions
        );
    }

    private static SettingsChange Off => new() { SyncUrl = "", SyncPassword = "" };

    private View Field(string id, string label, string type, string saved, string placeholder)
    {
        var input = new Props
        {
            Id = id,
            Type = type,
            Placeholder = placeholder,
            Autocomplete = type == "password" ? "new-password" : "off",
            Value = _typed.GetValueOrDefault(id) ?? saved,
            OnInput = typed => _typed[id] = ValueOf(typed),
        };
        return Tag("label", "form-field", label, H("input", input));
    }

    private void Submit(Event submitted, UserSettings settings)
    {
        // A secret that is left empty stays as it is.
        string? Secret(string id) => _typed.GetValueOrDefault(id) is { Length: > 0 } typed ? typed : null;

        submitted.PreventDefault();
        var change = new SettingsChange
        {
            SyncUrl = (_typed.GetValueOrDefault("syncUrl") ?? settings.SyncUrl).Trim().Replace(" ", "%20"),
            SyncUser = _typed.GetValueOrDefault("syncUser")?.Trim(),
            SyncName = _typed.GetValueOrDefault("syncName")?.Trim(),
            SyncPassword = Secret("syncPassword"),
            SyncPassphrase = Secret("syncPassphrase"),
        };
        _ = Save(settings, change);
    }

    private async Task Save(UserSettings before, SettingsChange change)
    {
        try
        {
            var after = await HostAccess.Save(services, before.SyncUrl, change.SyncUrl ?? before.SyncUrl, change);
            _typed.Clear();
            _problem = null;
            if (after.SyncUrl != "")
                SyncView.StartExchange(services);
        }
        catch (InvalidOperationException failure)
        {
            _problem = failure.Message;
        }

        services.Screen.Reload();
    }
}
