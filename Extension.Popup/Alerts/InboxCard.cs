using Tracker.Browser.Bindings;
using Tracker.Metrics.Alerts;
using Tracker.Views.Frame;
using Tracker.Views.Ui;
using static Tracker.Browser.Bindings.Preact;
using static Tracker.Metrics.Texts.Words;
using static Tracker.Views.Ui.Cards;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Alerts;

/// <summary>The alerts so far, each leading to what it is about.</summary>
public sealed class InboxCard(ViewServices services)
{
    private const int ShownAtFirst = 8;

    private bool _showsAll;

    private static string WhyEmpty =>
        Say("No alerts yet. They arrive when new numbers from TikTok set off one of the rules below.");

    public View Draw(Alert[] alerts)
    {
        var shown = _showsAll ? alerts : [.. alerts.Take(ShownAtFirst)];
        var list = alerts.Length == 0 ? Missing(WhyEmpty) : Tag("ul", "inbox", [.. shown.Select(Entry)]);
        var readAll = alerts.Any(alert => !alert.Read)
            ? Button("button small", Read(null), Say("Mark all as read"))
            : null;
        var showAll =
            shown.Length < alerts.Length
                ? Button("button small", ShowAll, Say("Show all {total}", Formats.Number(alerts.Length)))
                : null;
        return Card("inbox", Say("Inbox"), null, list, Div("filters", readAll, showAll));
    }

    private static Route SubjectOf(Alert alert) =>
        alert switch
        {
            { PostId: { } id } => Route.ToPost(id),
            { Kind: Alert.RefreshStopped } => Route.To("refresh"),
            _ => Route.To("overview", alert.Account),
        };

    private View Entry(Alert alert)
    {
        var worded = new AlertTexts(Spoken).Worded(alert);
        var unread = alert.Read ? null : ForScreenReaders(Say("Unread:") + " ");
        var title = H("a", new() { Href = SubjectOf(alert).Link, OnClick = Read(alert.Id) }, unread, worded.Title);
        var text = Div("note alert-text", UserText(null, worded.Text));
        var age = H("span", new() { Class = "note", Title = Formats.Moment(alert.At) }, Formats.Ago(alert.At));
        return Tag("li", alert.Read ? null : "unread", Div(null, title, text), age);
    }

    private Action Read(string? id) => services.Asking(new ReadAlerts(id));

    private void ShowAll()
    {
        _showsAll = true;
        services.Screen.Redraw();
    }
}
