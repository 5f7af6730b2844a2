using Tracker.Browser.Bindings;
using Tracker.Metrics.Settings;
using Tracker.Views.Frame;
using Tracker.Views.Ui;
using static Tracker.Browser.Bindings.Preact;
using static Tracker.Metrics.Texts.Words;
using static Tracker.Views.Ui.Cards;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Alerts;

/// <summary>Notifications, the weekly digest and quiet hours.</summary>
public sealed class DeliveryCard(ViewServices services)
{
    public View Draw(UserSettings settings) =>
        Card(
            "delivery",
            Say("Delivery"),
            Say("Every alert goes to the inbox, and the toolbar icon counts the unread ones."),
            Choices.Check(
                "notifications",
                Say("Show notifications"),
                Say("A click opens the post."),
                settings.Notifications,
                isOn => services.Save(new() { Notifications = isOn })
            ),
            Choices.Check(
                "weeklyDigest",
                Say("Weekly digest"),
                Say("On Monday morning: last week's views and followers."),
                settings.WeeklyDigest,
                isOn => services.Save(new() { WeeklyDigest = isOn })
            ),
            Choices.Check(
                "quietHours",
                Say("Quiet hours"),
                Say("Notifications and the webhook wait until they are over."),
                settings.QuietHours,
                isOn => services.Save(new() { QuietHours = isOn })
            ),
            settings.QuietHours ? QuietTimes(settings) : null
        );

    private View QuietTimes(UserSettings settings) =>
        Div(
            "filters indented",
            TimeField("quietFrom", Say("From"), settings.QuietFrom, time => new() { QuietFrom = time }),
            TimeField("quietTo", Say("to"), settings.QuietTo, time => new() { QuietTo = time })
        );

    private View TimeField(string id, string label, string value, Func<string, SettingsChange> change)
    {
        void Save(Event changed)
        {
            if (ValueOf(changed) is not "" and var time)
                services.Save(change(time));
        }

        var input = new Props
        {
            Id = id,
            Type = "time",
            DefaultValue = value,
            OnChange = Save,
        };
        return Tag("label", "labelled", label, H("input", input));
    }
}
