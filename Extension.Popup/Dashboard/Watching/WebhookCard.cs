using Tracker.Browser.Bindings;
using Tracker.Metrics.Messages;
using Tracker.Views.Dashboard.Parts;
using static Tracker.Views.Drawing.Html;

namespace Tracker.Views.Dashboard.Watching;

public sealed class WebhookCard(Services services)
{
    private readonly AddressField _address = new(services, "webhookUrl", "Webhook address", "https://hooks.slack.com/services/…");
    private string? _tested;

    public View Draw(Settings settings, QueueStatus queue) => Cards.Card(
        "webhook",
        "Webhook",
        "Optional. Alerts, with their handles and captions, are sent to this address. Leave it empty to send nothing.",
        _address.Draw(settings.WebhookUrl, settings.ErrorReportUrl, url => new() { WebhookUrl = url, WebhookFormat = FormatOf(url) ?? settings.WebhookFormat }),
        settings.WebhookUrl == "" ? null : Div(
            "filters",
            Select("webhookFormat", "Format", settings.WebhookFormat, [("slack", "Slack"), ("discord", "Discord"), ("json", "Plain JSON")], format => services.Save(new() { WebhookFormat = format })),
            Button("button", () => _ = Test(), "Send a test"),
            Preact.H("span", new() { Id = "webhookTest", Class = "note", Role = "status" }, _tested)),
        Controls.Queue(queue));

    private static string? FormatOf(string url) => Endpoints.OriginOf(url) switch
    {
        "https://hooks.slack.com/*" => "slack",
        "https://discord.com/*" or "https://discordapp.com/*" => "discord",
        _ => null,
    };

    private async Task Test()
    {
        try
        {
            await services.Background.Ask(new TestWebhook());
            _tested = "It arrived.";
        }
        catch (InvalidOperationException failure)
        {
            _tested = failure.Message;
        }

        services.Screen.Redraw();
    }
}
