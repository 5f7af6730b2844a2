using Tracker.Browser.Bindings;
using Tracker.Metrics.Settings;
using Tracker.Views.Frame;
using Tracker.Views.Ui;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Settings;

/// <summary>The controls for settings, which the first-run page and the settings share.</summary>
public sealed class SettingControls(ViewServices services, UserSettings settings)
{
    public View Collecting() =>
        Cards.Card(
            "collecting",
            "Whose numbers to keep",
            null,
            Tag(
                "fieldset",
                null,
                Tag("legend", "sr-only", "Scope"),
                Scope(UserSettings.OwnScope, "My accounts", "The accounts that you sign in to, and your watch list."),
                Scope(
                    UserSettings.OpenedScope,
                    "What I open",
                    "Those, and the profiles and posts that you open. "
                        + "From feeds and search, only accounts already kept."
                ),
                Scope(UserSettings.EverythingScope, "Everything", "All that TikTok loads, feeds and search included.")
            ),
            Choices.Check(
                "paused",
                "Pause collecting",
                "While paused, Tracker notes only who is signed in. What is stored stays.",
                settings.Paused,
                isOn => services.Save(new() { Paused = isOn })
            )
        );

    public View Appearance() =>
        Cards.Card(
            "appearance",
            "Appearance",
            null,
            Div(
                "field",
                "Theme",
                Select(
                    "theme",
                    "Theme",
                    settings.Theme,
                    [("system", "As the system"), ("light", "Light"), ("dark", "Dark")],
                    theme => services.Save(new() { Theme = theme })
                )
            ),
            Choices.Check(
                "badges",
                "Badges on TikTok's profiles",
                "Each tile's multiple of the typical post and its engagement, and a control that sorts them.",
                settings.Badges,
                isOn => services.Save(new() { Badges = isOn })
            )
        );

    private View Scope(string scope, string title, string detail) =>
        Choices.Radio("scope", title, detail, settings.Scope == scope, () => services.Save(new() { Scope = scope }));
}
