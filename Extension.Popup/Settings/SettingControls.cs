using Tracker.Browser.Bindings;
using Tracker.Metrics.Settings;
using Tracker.Views.Frame;
using Tracker.Views.Ui;
using static Tracker.Metrics.Texts.Words;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Settings;

/// <summary>The controls for settings, which the first-run page and the settings share.</summary>
public sealed class SettingControls(ViewServices services, UserSettings settings)
{
    public View Collecting() =>
        Cards.Card(
            "collecting",
            Say("Whose numbers to keep"),
            null,
            Tag(
                "fieldset",
                null,
                Tag("legend", "sr-only", Say("Scope")),
                Scope(
                    UserSettings.OwnScope,
                    Say("My accounts"),
                    Say("The accounts that you sign in to, and your watch list.")
                ),
                Scope(
                    UserSettings.OpenedScope,
                    Say("What I open"),
                    Say(
                        "Those, and the profiles and posts that you open. "
                            + "From feeds and search, only accounts already kept."
                    )
                ),
                Scope(
                    UserSettings.EverythingScope,
                    Say("Everything"),
                    Say("All that TikTok loads, feeds and search included.")
                )
            ),
            Choices.Check(
                "paused",
                Say("Pause collecting"),
                Say("While paused, Tracker notes only who is signed in. What is stored stays."),
                settings.Paused,
                isOn => services.Save(new() { Paused = isOn })
            )
        );

    public View Appearance() =>
        Cards.Card(
            "appearance",
            Say("Appearance"),
            null,
            Div(
                "field",
                Say("Theme"),
                Select(
                    "theme",
                    Say("Theme"),
                    settings.Theme,
                    [("system", Say("As the system")), ("light", Say("Light")), ("dark", Say("Dark"))],
                    theme => services.Save(new() { Theme = theme })
                )
            ),
            Choices.Check(
                "badges",
                Say("Badges on TikTok's profiles"),
                Say("Each tile's multiple of the typical post and its engagement, and a control that sorts them."),
                settings.Badges,
                isOn => services.Save(new() { Badges = isOn })
            )
        );

    private View Scope(string scope, string title, string detail) =>
        Choices.Radio("scope", title, detail, settings.Scope == scope, () => services.Save(new() { Scope = scope }));
}
