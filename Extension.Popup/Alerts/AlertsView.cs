using Tracker.Browser.Bindings;
using Tracker.Metrics.Alerts;
using Tracker.Views.Frame;
using Tracker.Views.Ui;
using static Tracker.Metrics.Texts.Words;
using static Tracker.Views.Ui.Cards;

namespace Tracker.Views.Alerts;

/// <summary>The inbox, the rules, and how alerts are delivered.</summary>
public sealed class AlertsView(ViewServices services) : IView
{
    private readonly InboxCard _inbox = new(services);
    private readonly DeliveryCard _delivery = new(services);
    private readonly RuleEditor _rules = new(services);
    private readonly WebhookCard _webhook = new(services);

    public ViewOutline Outline { get; } = new("alerts", Say("Alerts"), Icons.Bell) { CountsUnreadAlerts = true };

    public async Task<Func<View>> Load(ViewContext context)
    {
        var inbox = await services.Background.Ask(new GetAlerts());
        return () =>
            Stack(
                _inbox.Draw(inbox.Alerts),
                _rules.Draw(context.Settings.AlertRules, context.Accounts),
                Columns(_delivery.Draw(context.Settings), _webhook.Draw(context.Settings, inbox.Webhook))
            );
    }
}
