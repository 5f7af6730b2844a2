using System.Text.RegularExpressions;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Json;
using Tracker.Metrics.Readers;
using Transpiler.Interop;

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
    private static readonly Regex PlainLink = new(@"^[A-Za-z0-9:/@._]{1,200}\z");

    public static string[] Formats => ["json", "slack", "discord"];

    public static string Write(Alert alert, string format)
    {
        var (title, link) = (Fields.Shorten(alert.Title, LongestTitle), alert.Url is { } url && PlainLink.IsMatch(url) ? url : null);
        return format switch
        {
            "slack" => Slack(ForSlack(title), ForSlack(Fields.Shorten(alert.Text, LongestSlackText)), link),
            "discord" => $"{{\"content\":{JsonValue.Write($"**{ForDiscord(title)}**\n{ForDiscord(Fields.Shorten(alert.Text, LongestDiscordText))}{(link is null ? "" : $"\n<{link}>")}")},"
                + $"\"allowed_mentions\":{{\"parse\":[]}},\"flags\":{SuppressEmbeds}}}",
            _ => JsonValue.Write(new PlainAlert(alert.Id, alert.Kind, Days.ToIsoMoment(alert.At), TikTokAddress.Parse(alert.Url).Handle, alert.PostId, alert.Title, alert.Text, alert.Url)),
        };
    }

    private static string Slack(string title, string text, string? link)
    {
        static string Section(string type, string content) => $"{{\"type\":\"section\",\"text\":{{\"type\":\"{type}\",\"text\":{JsonValue.Write(content)}{(type == "plain_text" ? ",\"emoji\":false" : "")}}}}}";
        var blocks = Section("plain_text", $"{title}\n{text}") + (link is null ? "" : "," + Section("mrkdwn", $"<{link}|Open on TikTok>"));
        return $"{{\"text\":{JsonValue.Write(title)},\"mrkdwn\":false,\"unfurl_links\":false,\"blocks\":[{blocks}]}}";
    }

    private static string ForSlack(string text) => text.Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;");

    private static string ForDiscord(string text) => DiscordMarkup.Replace(text, mark => "\\" + mark.Value).Replace("@", "@\u200b");

    [ObjectLiteral]
    private sealed record PlainAlert(string Id, string Kind, string At, string? Account, string? PostId, string Title, string Text, string? Url);
}
