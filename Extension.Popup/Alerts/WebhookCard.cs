using Tracker.Browser.Bindings;
using Tracker.Metrics.Alerts;
using Tracker.Metrics.Messaging;
using Tracker.Metrics.Settings;
using Tracker.Views.Frame;
using Tracker.Views.Ui;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Alerts;

/// <summary>Where alerts are sent besides the inbox, and in which format.</summary>
public sealed class WebhookCard(ViewServices services)
{
    private readonly AddressField _address = new(
        services,
        "webhookUrl",
        "Webhook address",
        "https://hooks.slack.com/services/…"
    );
    private string? _tested;

    public View Draw(UserSettings settings, QueueStatus queue)
    {
        SettingsChange ChangeTo(string url) =>
            new() { WebhookUrl = url, WebhookFormat = WebhookBodies.FormatFor(url) ?? settings.WebhookFormat };

        return Cards.Card(
            "webhook",
            "Webhook",
            "Optional. Alerts, with their handles and captions, are sent to this address. "
                + "Leave it empty to send nothing.",
            _address.Draw(settings.WebhookUrl, ChangeTo),
            settings.WebhookUrl == "" ? null : FormatAndTest(settings.WebhookFormat),
            QueueNote.Draw(queue)
        );
    }

    private View FormatAndTest(string format)
    {
        (string, string)[] formats = [("slack", "Slack"), ("discord", "Discord"), ("json", "Plain JSON")];
        return Div(
            "filters",
            Select("webhookFormat", "Format", format, formats, chosen =>
                services.Save(new() { WebhookFormat = chosen })
            ),
            Button("button", () => _ = Test(), "Send a test"),
            LiveNote("webhookTest", _tested)
        );
    }

    private async Task Test()
    {
        try
        {
            await services.Background.Ask(new TestWebhook());
            var isRedirected = (await services.Background.Ask(new GetAlerts())).Webhook.Redirected;
            _tested = isRedirected ? "It was sent. Check that it arrived." : "It arrived.";
        }
        catch (InvalidOperationException failure)
        {
            _tested = failure.Message;
        }

        services.Screen.Redraw();
    }
}
