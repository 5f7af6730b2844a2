using System.Text.RegularExpressions;

namespace Tracker.Metrics.Observations;

/// <summary>The addresses of hashtags and sounds on TikTok.</summary>
public static class TopicAddress
{
    private static readonly Regex OfTag = new(@"^(?:/embed)?/tag/([^/]+)/?\z");

    // A sound's page has its title before the id.
    private static readonly Regex OfMusic = new(@"^(?:/embed)?/music/(?:[^/]*-)?([0-9]+)/?\z");
    private static readonly Regex BareTag = new(@"^#?([^ \t\r\n#/:?@]{1,150})\z");

    /// <summary>The key of the topic that a link or a path leads to.</summary>
    public static string? KeyIn(string url)
    {
        var path = TikTokAddress.Parse(url).Path;
        return OfTag.Match(path) is { Success: true } tag
            ? TopicKeys.OfHashtag(Uri.UnescapeDataString(tag.Groups[1].Value))
            : TopicKeys.OfSound(OfMusic.Match(path).Groups[1].Value);
    }

    /// <summary>For a key, a link or a hashtag, as users give them.</summary>
    public static string? KeyOfTyped(string typed)
    {
        var text = typed.Trim();
        if (TopicKeys.IsKey(text))
        {
            return text;
        }

        return BareTag.Match(text) is { Success: true } tag ? TopicKeys.OfHashtag(tag.Groups[1].Value) : KeyIn(text);
    }

    public static string OfPage(string key) => TikTokAddress.Origin + PathOf(key, soundPrefix: "sound-");

    public static string OfEmbed(string key) => $"{TikTokAddress.Origin}/embed{PathOf(key, soundPrefix: "")}";

    private static string PathOf(string key, string soundPrefix) =>
        TopicKeys.KindOf(key) == TopicKeys.Hashtag
            ? $"/tag/{Uri.EscapeDataString(TopicKeys.SubjectOf(key))}"
            : $"/music/{soundPrefix}{TopicKeys.SubjectOf(key)}";
}
