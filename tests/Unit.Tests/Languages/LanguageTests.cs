using Tracker.Metrics.Alerts;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Settings;
using Tracker.Metrics.Texts;

namespace Tracker.Tests.Languages;

public sealed class LanguageTests
{
    private static readonly string[] Relayed =
    [
        "TikTok showed {obstacle}.",
        "At most {most} of '{name}'.",
        "a captcha",
    ];

    private static readonly Dictionary<string, string> Translations = new()
    {
        ["{first} before {second}"] = "{second} après {first}",
        ["{count} post by {account}"] = "{account} : {count} vidéo",
        ["{count} posts by {account}"] = "{account} : {count} vidéos",
        ["TikTok showed {obstacle}."] = "TikTok a affiché {obstacle}.",
        ["At most {most} of '{name}'."] = "« {name} » : {most} au plus.",
        ["a captcha"] = "un captcha",
        ["A post by {account} passed {threshold} views"] = "{threshold} vues pour {account}",
    };

    private static Language French
    {
        get
        {
            var messages = Translations.ToDictionary(text => Wording.KeyOf(text.Key), text => text.Value);
            messages[Wording.RelayedKey] = string.Join("\n", Relayed);
            return new("fr", key => messages.GetValueOrDefault(key, ""), Spaced, count => count < 2);
        }
    }

    [Test]
    public void Values_follow_their_placeholders_and_stay_text() =>
        Assert.That(French.Say("{first} before {second}", "{second}", "$1"), Is.EqualTo("$1 après {second}"));

    [TestCase(0, "@a : 0 vidéo", "0 posts by @a")]
    [TestCase(1, "@a : 1 vidéo", "1 post by @a")]
    [TestCase(1200, "@a : 1 200 vidéos", "1,200 posts by @a")]
    public void Each_language_has_its_own_plural(int count, string french, string english)
    {
        string Said(Language language) =>
            language.SayCounted(count, "{count} post by {account}", "{count} posts by {account}", "@a");
        Assert.That((Said(French), Said(Language.English)), Is.EqualTo((french, english)));
    }

    [TestCase("TikTok showed a captcha.", "TikTok a affiché un captcha.")]
    [TestCase("At most 5 of 'it's. x'.", "« it's. x » : 5 au plus.")]
    [TestCase("a captcha, and more", "a captcha, and more")]
    [TestCase("TikTok showed", "TikTok showed")]
    [TestCase("", "")]
    public void A_relayed_text_is_retold_with_its_parts_and_any_other_stays(string relayed, string retold) =>
        Assert.That(French.Retell(relayed), Is.EqualTo(retold));

    [Test]
    public void An_alert_is_worded_from_its_facts_and_one_without_keeps_its_text()
    {
        var facts = new AlertFacts { Handle = "a", Threshold = 10_000 };
        var alert = Alert.Of(RuleKinds.Views, Moment.Epoch, facts) with { PostId = "1", Title = "As stored" };
        Alert[] alerts = [alert, alert with { Facts = null }, alert with { Kind = "of a later release" }];

        Assert.That(
            alerts.Select(one => new AlertTexts(French).Worded(one).Title),
            Is.EqualTo(new[] { "10 000 vues pour @a", "As stored", "As stored" })
        );
    }

    private static string Spaced(double number) => $"{number:#,0}".Replace(',', ' ');
}
