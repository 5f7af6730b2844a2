using Tracker.Browser.Bindings;
using Tracker.Metrics.Alerts;
using Tracker.Metrics.Messaging;
using Tracker.Metrics.Settings;
using Tracker.Views.Frame;
using Tracker.Views.Ui;
using static Tracker.Metrics.Texts.Words;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Alerts;

/// <summary>Where alerts are sent besides the inbox, and in which format.</summary>
public sealed class WebhookCard(ViewServices services)
{
    private readonly AddressField _address = new(
        services,
        "webhookUrl",
        Say("Webhook address"),
        "https://hooks.slack.com/services/…"
    );
    private string? _tested;

    public View Draw(UserSettings settings, QueueStatus queue)
    {
        SettingsChange ChangeTo(string url) =>
            new() { WebhookUrl = url, WebhookFormat = WebhookBodies.FormatFor(url) ?? settings.WebhookFormat };

        return Cards.Card(
            "webhook",
            Say("Webhook"),
            Say(
                "Optional. Alerts, with their handles and captions, are sent to this address. "
                    + "Leave it empty to send nothing."
            ),
            _address.Draw(settings.WebhookUrl, ChangeTo),
            settings.WebhookUrl == "" ? null : FormatAndTest(settings.WebhookFormat),
            QueueNote.Draw(queue)
        );
    }

    private View FormatAndTest(string format)
    {
        (string, string)[] formats = [("slack", "Slack"), ("discord", "Discord"), ("json", Say("Plain JSON"))];
        return Div(
            "filters",
            Select("webhookFormat", Say("Format"), format, formats, chosen =>
                services.Save(new() { WebhookFormat = chosen })
            ),
            Button("button", () => _ = Test(), Say("Send a test")),
            LiveNote("webhookTest", _tested)
        );
    }

    private async Task Test()
    {
        try
        {
            await services.Background.Ask(new TestWebhook());
            var isRedirected = (await services.Background.Ask(new GetAlerts())).Webhook.Redirected;
            _tested = isRedirected ? Say("It was sent. Check that it arrived.") : Say("It arrived.");
        }
        catch (InvalidOperationException failure)
        {
            _tested = failure.Message;
        }

        services.Screen.Redraw();
    }
}
