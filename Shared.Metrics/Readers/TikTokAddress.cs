using System.Text.RegularExpressions;
using Tracker.Metrics.Observing;

namespace Tracker.Metrics.Readers;

/// <summary>What a link or an address on TikTok points to.</summary>
public sealed record TikTokAddress(string Path, string? Handle, string? PostId, bool IsPhoto)
{
    public const string Origin = "https://www.tiktok.com";
    public const string Studio = Origin + "/tiktokstudio/content";
    public const string Login = Origin + "/login";

    private static readonly Regex PathOfUrl = new(@"^(?:https?://(?:[a-z]+\.)?tiktok\.com)?(/[^?#]*)");
    private static readonly Regex Profile = new("^/(?:@|%40)([^/]*)");
    private static readonly Regex Post = new(@"/(video|photo)/([0-9]+)(?:/|\z)");
    private static readonly Regex StudioPost = new(@"^/tiktokstudio/analytics/([0-9]+)(?:/|\z)");
    private static readonly Regex BareProfile = new(@"^/(?:@|%40)[^/]+/?\z");

    public bool IsStudio => Path.StartsWith("/tiktokstudio", StringComparison.Ordinal) || Path.StartsWith("/creator-center", StringComparison.Ordinal);

    public bool IsLogin => Path == "/login" || Path.StartsWith("/login/", StringComparison.Ordinal);

    public bool IsProfile => BareProfile.IsMatch(Path);

    public static TikTokAddress Parse(string? url)
    {
        var path = PathOfUrl.Match(url?.Trim() ?? "").Groups[1].Value;
        var post = Post.Match(path);
        var id = Fields.AsId(post.Success ? post.Groups[2].Value : StudioPost.Match(path).Groups[1].Value);
        return new(path, AccountRef.Normalize(Profile.Match(path).Groups[1].Value), id, post.Groups[1].Value == "photo");
    }

    public static string OfProfile(string? handle) => $"{Origin}/@{AccountRef.Normalize(handle) ?? "_"}";

    public static string OfPost(string? handle, string id, bool isPhoto) => $"{OfProfile(handle)}/{(isPhoto ? "photo" : "video")}/{id}";
}
