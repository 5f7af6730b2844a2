using Tracker.Browser.Bindings;
using Tracker.Metrics.Alerts;
using Tracker.Metrics.Messages;
using Tracker.Views.Dashboard.Parts;
using Tracker.Views.Dashboard.Watching;
using Tracker.Views.Drawing;
using static Tracker.Views.Dashboard.Parts.Cards;
using static Tracker.Views.Drawing.Html;

namespace Tracker.Views.Dashboard.Views;

/// <summary>The inbox, the rules, and how alerts are delivered.</summary>
public sealed class AlertsView(Services services) : IView
{
    private const int ShownAtFirst = 8;

    private readonly RuleEditor _rules = new(services);
    private readonly WebhookCard _webhook = new(services);
    private bool _showsAll;

    public async Task<Func<View>> Load(ViewContext context)
    {
        var inbox = await services.Background.Ask(new GetAlerts());
        return () => Stack(InboxCard(inbox.Alerts), _rules.Draw(context.Settings.AlertRules, context.Accounts), Columns(Delivery(context.Settings), _webhook.Draw(context.Settings, inbox.Webhook)));
    }

    private View InboxCard(Alert[] alerts) => Card(
        "inbox",
        "Inbox",
        null,
        alerts.Length == 0
            ? Missing("No alerts yet. They arrive when new numbers from TikTok set off one of the rules below.")
            : Tag("ul", "inbox", [.. alerts.Take(_showsAll ? alerts.Length : ShownAtFirst).Select(Entry)]),
        Div(
            "filters",
            alerts.Any(alert => !alert.Read) ? Button("button small", Read(null), "Mark all as read") : null,
            _showsAll || alerts.Length <= ShownAtFirst ? null : Button("button small", ShowAll, $"Show all {Formats.Number(alerts.Length)}")));

    private View Entry(Alert alert)
    {
        var route = alert.PostId is { } id ? Route.ToPost(id) : alert.Kind == Alert.RefreshStopped ? Route.To("refresh") : Route.To("overview", alert.Account);
        return Tag(
            "li",
            alert.Read ? null : "unread",
            Div(
                null,
                Preact.H("a", new() { Href = route.Link, OnClick = Read(alert.Id) }, alert.Read ? null : ForScreenReaders("Unread: "), alert.Title),
                Div("note alert-text", UserText(null, alert.Text))),
            Preact.H("span", new() { Class = "note", Title = Formats.Moment(alert.At) }, Formats.Ago(alert.At)));
    }

    private View Delivery(Settings settings)
    {
        View Time(string id, string label, string value, Func<string, SettingsChange> change) => Tag("label", "labelled", label, Preact.H(
            "input", new() { Id = id, Type = "time", DefaultValue = value, OnChange = changed => SaveTime(((FormControl)changed.Target).Value, change) }));
        return Card(
            "delivery",
            "Delivery",
            "Every alert goes to the inbox, and the toolbar badge counts the unread ones.",
            Controls.Check("notifications", "Show notifications", "A click opens the post.", settings.Notifications, isOn => services.Save(new() { Notifications = isOn })),
            Controls.Check("weeklyDigest", "Weekly digest", "On Monday morning: last week's views and followers.", settings.WeeklyDigest, isOn => services.Save(new() { WeeklyDigest = isOn })),
            Controls.Check("quietHours", "Quiet hours", "Notifications and the webhook wait until they are over.", settings.QuietHours, isOn => services.Save(new() { QuietHours = isOn })),
            settings.QuietHours
                ? Div("filters indented", Time("quietFrom", "From", settings.QuietFrom, time => new() { QuietFrom = time }), Time("quietTo", "to", settings.QuietTo, time => new() { QuietTo = time }))
                : null);
    }

    private void SaveTime(string time, Func<string, SettingsChange> change)
    {
        if (time != "")
            services.Save(change(time));
    }

    private Action Read(string? id) => services.Screen.Doing(() => services.Background.Ask(new ReadAlerts(id)));

    private void ShowAll()
    {
        _showsAll = true;
        services.Screen.Redraw();
    }
}
