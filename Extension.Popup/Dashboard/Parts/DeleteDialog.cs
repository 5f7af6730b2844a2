using Tracker.Browser.Bindings;
using Tracker.Metrics.Messages;
using Tracker.Views.Drawing;
using static Tracker.Browser.Bindings.Preact;
using static Tracker.Views.Drawing.Html;

namespace Tracker.Views.Dashboard.Parts;

/// <summary>Asks before deleting an account's data, or all data.</summary>
public sealed class DeleteDialog(Services services)
{
    private (string? Account, string Name, int Posts) _target;
    private Dialog? _dialog;

    /// <param name="account">Null for all data.</param>
    public void Ask(string? account, string name, int posts)
    {
        _target = (account, name, posts);
        services.Screen.Redraw();
        _dialog?.ShowModal();
    }

    public View Draw() => H(
        "dialog",
        new() { Class = "card", AriaLabel = "Confirm deletion", Ref = element => _dialog = (Dialog?)element },
        Tag("h2", null, $"Delete {_target.Name}?"),
        Tag("p", null, $"This removes {Formats.Posts(_target.Posts)} with all history and Studio figures. TikTok cannot give that history back. Your settings stay."),
        Div("actions", Button("button", () => _dialog?.Close(), "Cancel"), Button("button danger", services.Screen.Doing(Delete), "Delete")));

    private Task<Done> Delete()
    {
        _dialog?.Close();
        return services.Background.Ask(new DeleteData(_target.Account));
    }
}
