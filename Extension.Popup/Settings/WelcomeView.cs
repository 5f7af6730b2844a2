using Tracker.Browser.Bindings;
using Tracker.Metrics.Settings;
using Tracker.Views.Frame;
using Tracker.Views.Ui;
using static Tracker.Metrics.Texts.Words;
using static Tracker.Views.Ui.Cards;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Settings;

/// <summary>Opens once, at installation.</summary>
public sealed class WelcomeView(ViewServices services) : IView
{
    private static string Lead =>
        Say(
            "Browse TikTok and TikTok Studio as usual. "
                + "Tracker notes the numbers that they show you, and keeps the history that TikTok does not."
        );

    private static string Pinning =>
        Say("To keep the summary one click away, pin Tracker under the puzzle piece in your browser's toolbar.");

    private static string Collected =>
        Say(
            "Counts, captions, hashtags, sounds and post times; accounts' names and follower counts; "
                + "and your own Studio analytics. Never passwords, cookies, tokens, messages or comment text."
        );

    private static string Whereabouts =>
        Say(
            "In this browser profile, on this computer. Tracker has no server, sends nothing unless you set that up, "
                + "and is off in incognito windows. Removing Tracker deletes its data."
        );

    public ViewOutline Outline { get; } = new("welcome", Say("Welcome to Tracker"));

    public Task<Func<View>> Load(ViewContext context) => Task.FromResult<Func<View>>(() => Draw(context.Settings));

    private View Draw(UserSettings settings) =>
        Stack(
            Tag("p", "lead", Lead),
            Tag("p", null, Pinning),
            Columns(
                Statement("kept", Say("What is collected"), Collected),
                Statement("where", Say("Where it stays"), Whereabouts)
            ),
            new SettingControls(services, settings).Collecting(),
            Div(
                "filters",
                EmptyStates.StudioButton(services),
                Link("button", Route.To("import"), Say("Import files")),
                Link("button", Route.To("overview"), Say("Go to the dashboard"))
            )
        );

    private static View Statement(string id, string title, string text) => Card(id, title, null, Tag("p", null, text));
}
