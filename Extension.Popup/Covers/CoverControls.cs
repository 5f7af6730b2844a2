using Tracker.Browser.Adapters;
using Tracker.Browser.Bindings;
using Tracker.Metrics.Covers;
using Tracker.Metrics.Messaging;
using Tracker.Metrics.Settings;
using Tracker.Views.Ui;
using static Tracker.Browser.Bindings.Preact;
using static Tracker.Metrics.Texts.Words;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Covers;

/// <summary>The offer to show covers, and their card in the settings.</summary>
public sealed class CoverControls(IBackground worker, Screen screen)
{
    private bool _wasAccepted;

    private static string Terms =>
        Say("Tracker then fetches a small copy of each from TikTok's image hosts as you browse, without your cookies.");

    public View? Offer(UserSettings settings, CoverStatus status)
    {
        if (settings.Covers && status.HasAccess)
        {
            return _wasAccepted && status.Covers == 0
                ? Cards.Hint(
                    "coverHint",
                    Say("Covers are on. They arrive the next time you open a profile or TikTok Studio.")
                )
                : null;
        }

        if (!settings.CoverOffer)
            return null;

        var decline = new SetSettings(new() { CoverOffer = false, Covers = false });
        return H(
            "div",
            new() { Id = "coverOffer", Class = "offer" },
            Tag("p", null, Tag("strong", null, Say("See your posts by their covers.") + " "), Terms),
            Button("showCovers", "button small primary", () => Switch(isOn: true), Say("Show covers")),
            Button("button small quiet", screen.Doing(() => worker.Ask(decline)), Say("No thanks"))
        );
    }

    public View SettingsCard(UserSettings settings, CoverStatus status)
    {
        var isOn = settings.Covers && status.HasAccess;
        var size = SayCounted(
            status.Covers,
            "{count} cover: {size} of at most {limit}.",
            "{count} covers: {size} of at most {limit}.",
            Formats.Bytes(status.Bytes),
            Formats.Bytes(status.BudgetBytes)
        );
        var beyond = Say("Beyond that, the oldest of accounts that are neither yours nor watched go first.");
        return Cards.Card(
            "coverSettings",
            Say("Covers"),
            isOn ? $"{size} {beyond}" : null,
            Choices.Check(
                "covers",
                Say("Show covers"),
                Terms + " " + Say("Turning this off deletes them."),
                isOn,
                Switch
            )
        );
    }

    private void Switch(bool isOn) =>
        _ = screen.Save(async () =>
        {
            if (isOn && !await ChromePermissions.Request(OptionalAccess.ForCovers))
                throw new InvalidOperationException(Say("Covers need the permission to reach TikTok's image hosts."));

            _wasAccepted = isOn;
            await worker.Ask(new SetSettings(new() { Covers = isOn, CoverOffer = isOn }));
            if (!isOn)
                await ChromePermissions.Remove(OptionalAccess.ForCovers);
        });
}
