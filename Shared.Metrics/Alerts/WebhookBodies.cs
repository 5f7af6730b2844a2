using System.Text.RegularExpressions;
using Tracker.Metrics.Json;
using Tracker.Metrics.Messaging;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Texts;
using Transpiler.Interop;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Metrics.Alerts;

/// <summary>An alert as each kind of webhook takes it. Captions and handles can neither ping nor format.</summary>
public static class WebhookBodies
{
    // Escaping at most quintuples Slack's text and doubles Discord's, whose limits are 3,000 and 2,000 characters.
    private const int LongestTitle = 100;
    private const int LongestSlackText = 480;
    private const int LongestDiscordText = 780;
    private const int SuppressEmbeds = 4;

    private static readonly Regex DiscordMarkup = new(@"[-\\*_~`|<>#\[\]():.]");
    private static readonly Regex SlackOrigin = new(@"^https://hooks\.slack(?:-gov)?\.com/");
    private static readonly Regex DiscordOrigin = new(@"^https://(?:[a-z]+\.)?discord(?:app)?\.com/");
    private static readonly Regex PlainLink = new(@"^[A-Za-z0-9:/@._]{1,200}\z");

    public static string[] Formats => ["json", "slack", "discord"];

    /// <summary>The format that the service at an address needs, where that is known.</summary>
    public static string? FormatFor(string url)
    {
        var origin = Endpoints.OriginOf(url) ?? "";
        if (SlackOrigin.IsMatch(origin))
            return "slack";
        if (!DiscordOrigin.IsMatch(origin))
            return null;
        return url.Split('?')[0].EndsWith("/slack", StringComparison.Ordinal) ? "slack" : "discord";
    }

    /// <summary>People read Slack and Discord, so those get the user's language. JSON is for programs.</summary>
    public static string Write(Alert filed, string format)
    {
        var alert = new AlertTexts(format == "json" ? Language.English : Spoken).Worded(filed);
        var title = LongTexts.Shorten(alert.Title, LongestTitle);
        var link = alert.Url is { } url && PlainLink.IsMatch(url) ? url : null;
        return format switch
        {
            "slack" => Slack(ForSlack(title), ForSlack(LongTexts.Shorten(alert.Text, LongestSlackText)), link),
            "discord" => Discord(
                ForDiscord(title),
                ForDiscord(LongTexts.Shorten(alert.Text, LongestDiscordText)),
                link
            ),
            _ => JsonValue.Write(
                new PlainAlert(
                    alert.Id,
                    alert.Kind,
                    alert.At.ToIso(),
                    TikTokAddress.Parse(alert.Url).Handle,
                    alert.PostId,
                    alert.Title,
                    alert.Text,
                    alert.Url
                )
            ),
        };
    }

    private static string Slack(string title, string text, string? link)
    {
        static string Section(string type, string content)
        {
            var options = type == "plain_text" ? ",\"emoji\":false" : "";
            var text = $"{{\"type\":\"{type}\",\"text\":{JsonValue.Write(content)}{options}}}";
            return $"{{\"type\":\"section\",\"text\":{text}}}";
        }

        var blocks =
            Section("plain_text", $"{title}\n{text}")
            + (link is null ? "" : "," + Section("mrkdwn", $"<{link}|{Say("Open on TikTok")}>"));
        return $"{{\"text\":{JsonValue.Write(title)},\"mrkdwn\":false,\"unfurl_links\":false,\"blocks\":[{blocks}]}}";
    }

    private static string Discord(string title, string text, string? link)
    {
        var content = JsonValue.Write($"**{title}**\n{text}" + (link is null ? "" : $"\n<{link}>"));
        return $"{{\"content\":{content},\"allowed_mentions\":{{\"parse\":[]}},\"flags\":{SuppressEmbeds}}}";
    }

    private static string ForSlack(string text) => text.Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;");

    private static string ForDiscord(string text) =>
        DiscordMarkup.Replace(text, mark => "\\" + mark.Value).Replace("@", "@\u200b");

    [ObjectLiteral]
    private sealed record PlainAlert(
        string Id,
        string Kind,
        string At,
        string? Account,
        string? PostId,
        string Title,
        string Text,
        string? Url
    );
}
