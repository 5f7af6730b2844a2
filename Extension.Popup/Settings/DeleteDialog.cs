using Tracker.Browser.Bindings;
using Tracker.Metrics.Deletion;
using Tracker.Metrics.Messaging;
using Tracker.Views.Frame;
using static Tracker.Browser.Bindings.Preact;
using static Tracker.Metrics.Texts.Words;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Settings;

/// <summary>Asks before deleting an account's data, or all data.</summary>
public sealed class DeleteDialog(ViewServices services)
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

    public View Draw(bool isSynced) =>
        H(
            "dialog",
            new()
            {
                Class = "card",
                AriaLabel = Say("Confirm deletion"),
                Ref = element => _dialog = (Dialog?)element,
            },
            Tag("h2", null, _target.Account is null ? Say("Delete all data?") : Say("Delete {account}?", _target.Name)),
            Tag("p", null, Consequences()),
            isSynced ? Tag("p", null, Reach()) : null,
            Div(
                "actions",
                Button("button", () => _dialog?.Close(), Say("Cancel")),
                DeleteButton(isSynced ? Say("Delete here only") : Say("Delete"), isEverywhere: false),
                isSynced && _target.Account is not null
                    ? DeleteButton(Say("Delete everywhere"), isEverywhere: true)
                    : null
            )
        );

    private View DeleteButton(string label, bool isEverywhere) =>
        Button("button danger", services.Screen.Doing(() => Delete(isEverywhere)), label);

    private string Reach() =>
        _target.Account is null
            ? Say("Sync is turned off in this browser. The shared folder and the other browsers keep everything.")
            : Say(
                "Here only, the other browsers keep it, and sync does not bring it back. "
                    + "Everywhere, it also leaves every other browser and the shared folder, each at its next exchange."
            );

    private string Consequences()
    {
        var settings = _target.Account is null
            ? Say(
                "It also deletes all campaigns, hashtags and sounds, empties the watch list, "
                    + "and removes the alert rules made for single accounts."
            )
            : Say(
                "It also takes the account off the watch list and its posts out of campaigns, "
                    + "and removes the alert rules made for it alone."
            );
        var loss = SayCounted(
            _target.Posts,
            "This removes {count} post with all history, Studio figures and earnings.",
            "This removes {count} posts with all history, Studio figures and earnings."
        );
        return string.Join(
            " ",
            loss,
            Say("TikTok cannot give that history back."),
            settings,
            Say("Your other settings stay.")
        );
    }

    private Task<Done> Delete(bool isEverywhere)
    {
        _dialog?.Close();
        return services.Background.Ask(new DeleteData(_target.Account) { Everywhere = isEverywhere });
    }
}
