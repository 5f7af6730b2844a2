using Tracker.Browser.Bindings;
using Tracker.Views.Ui;
using static Tracker.Metrics.Texts.Words;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Frame;

/// <summary>What a view offers before anything is collected.</summary>
public static class EmptyStates
{
    public static View StudioButton(ViewServices services) =>
        Button("button primary", services.Screen.Doing(services.Tabs.OpenStudio), Say("Open TikTok Studio"));

    public static Func<View> NothingTracked(ViewServices services) =>
        () =>
            Cards.Empty(
                Say("No numbers yet"),
                Say(
                    "Open TikTok Studio or any profile and browse as usual. This view fills itself as Tracker collects."
                ),
                Div("filters", StudioButton(services), Link("button", Route.To("import"), Say("Import files")))
            );
}
