using System.Text.RegularExpressions;
using Tracker.Metrics.Numbers;

namespace Tracker.Metrics.Observations;

/// <summary>What a link or an address on TikTok points to.</summary>
/// <param name="Name">What follows the @: a handle, or an account's id.</param>
public sealed record TikTokAddress(string Path, string? Name, string? PostId, bool IsPhoto)
{
    public const string Origin = "https://www.tiktok.com";
    public const string Studio = Origin + "/tiktokstudio/content";
    public const string Login = Origin + "/login";

    private static readonly Regex PathOfUrl = new(@"^(?:(?:https?://)?(?:[a-z]+\.)?tiktok\.com)?(/[^?#]*)");
    private static readonly Regex Profile = new("^/(?:@|%40)([^/]*)");
    private static readonly Regex SecUid = new("^MS4wLjABAAAA[A-Za-z0-9_-]{20}");
    private static readonly Regex Post = new(@"/(video|photo)/([0-9]+)(?:/|\z)");
    private static readonly Regex StudioPost = new(@"^/tiktokstudio/analytics/([0-9]+)(?:/|\z)");
    private static readonly Regex BareProfile = new(@"^/(?:@|%40)[^/]+/?\z");

    /// <summary>Null where the address names its account by id.</summary>
    public string? Handle { get; init; } = Name is null || AccountRef.IsLikelyId(Name) ? null : Name;

    /// <summary>The name if it is all digits, as ids are, and some handles too.</summary>
    public string? Number => NumericIds.AsId(Name);

    public AccountRef? Account => AccountRef.Of(Handle is null ? Number : null, Handle);

    public OpenedPage Opened => new(Handle, PostId, Number);

    public bool IsOfAccount => Profile.IsMatch(Path);

    public bool IsStudio =>
        Path.StartsWith("/tiktokstudio", StringComparison.Ordinal)
        || Path.StartsWith("/creator-center", StringComparison.Ordinal);

    public bool IsLogin => Path == "/login" || Path.StartsWith("/login/", StringComparison.Ordinal);

    public bool IsProfile => BareProfile.IsMatch(Path);

    public static TikTokAddress Parse(string? url)
    {
        var path = PathOfUrl.Match(url?.Trim() ?? "").Groups[1].Value;
        var post = Post.Match(path);
        var id = NumericIds.ReadId(post.Success ? post.Groups[2].Value : StudioPost.Match(path).Groups[1].Value);
        var name = Profile.Match(path).Groups[1].Value;
        var isNameless = name == "0" || SecUid.IsMatch(name);
        return new(path, isNameless ? null : AccountRef.Normalize(name), id, post.Groups[1].Value == "photo");
    }

    public static string OfProfile(string? handle) => $"{Origin}/@{AccountRef.Normalize(handle) ?? "_"}";

    /// <summary>The page for embedding an account, which lists its newest posts.</summary>
    public static string OfList(string handle) => $"{Origin}/embed/@{handle}";

    /// <summary>A code works on every host of short links, and Tracker may reach only this one.</summary>
    public static string OfShortLink(string code) => $"{Origin}/t/{code}/";

    public static string OfPost(string? handle, string id, bool isPhoto) =>
        $"{OfProfile(handle)}/{(isPhoto ? "photo" : "video")}/{id}";
}
