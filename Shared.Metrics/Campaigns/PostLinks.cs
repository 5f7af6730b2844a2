using System.Text.RegularExpressions;
using Tracker.Metrics.Json;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observations;
using Transpiler.Interop;
using static Tracker.Metrics.Json.Shapes;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Metrics.Campaigns;

/// <summary>A link to a post. It has the post's id or, as a short link, a code that leads to it.</summary>
/// <param name="Handle">As the link has it, which may be wrong or out of date.</param>
[ObjectLiteral]
public sealed record PostLink(string? Id, string? Handle, string? Code)
{
    public static readonly Func<JsonValue?, bool> Shape = Where(
        With(
            ("id", Optional(Shapes.Id)),
            ("handle", Optional(Text)),
            ("code", Optional(code => PostLinks.IsCode(code?.AsText))),
            ("isDead", Optional(Flag))
        ),
        link => (link.At("id") ?? link.At("code")) is not null
    );

    /// <summary>Set for a short link that has expired, or leads to no post.</summary>
    public bool? IsDead { get; init; }

    /// <summary>The same for all links to one post.</summary>
    public string Key => Id ?? $"t/{Code}";

    public string Url =>
        Id is { } id ? TikTokAddress.OfPost(Handle, id, isPhoto: false) : TikTokAddress.OfShortLink(Code ?? "");
}

/// <summary>Reads links to posts in all the spellings that TikTok and its share buttons use.</summary>
public static class PostLinks
{
    private const int LongestLink = 4000;
    private const int ShortestBareId = 18;

    // Share buttons put words before the link, and spreadsheets quotes around it.
    private static readonly Regex Address = new(
        @"(?:^|[ \t""'(<])(?:https?://)?(?:([a-z]+)\.)?tiktokv?\.com(/[^?#""<>\t\r\n]*)?(?:[?#"">) \t]|\z)",
        RegexOptions.IgnoreCase
    );

    private static readonly Regex OfAuthor = new(@"^/(?:@|%40)([^/]*)/(?:video|photo)/([0-9]+)(?:[/ ,.;)']|\z)");
    private static readonly Regex Nameless = new(
        @"^/(?:i18n/share/video|share/video|share/photo|v|embed/v2|embed|player/v1)/([0-9]+)(?:[/ ,.;)']|\z)"
    );
    private static readonly Regex Short = new(@"^(/t)?/([A-Za-z0-9]{4,40})(?:[/ ,.;)']|\z)");
    private static readonly Regex PlainCode = new(@"^[A-Za-z0-9]{4,40}\z");
    private static readonly Regex PlainHandle = new(@"^[a-z0-9._]{2,40}\z");
    private static readonly Regex Scientific = new(@"^[0-9][.,][0-9]+E\+?[0-9]+\z", RegexOptions.IgnoreCase);

    public static bool IsCode(string? text) => text is not null && PlainCode.IsMatch(text);

    public static PostLink? Parse(string typed)
    {
        var text = typed.Length > LongestLink ? "" : typed.Trim();
        if (text.Length >= ShortestBareId && NumericIds.ReadId(text) is { } bare)
            return NumericIds.LooksRounded(bare) ? null : new(bare, null, null);

        var address = Address.Match(text);
        var path = address.Groups[2].Value;
        if (OfAuthor.Match(path) is { Success: true } named)
            return WithId(named.Groups[2].Value, AccountRef.Normalize(named.Groups[1].Value));

        if (Nameless.Match(path) is { Success: true } nameless)
            return WithId(nameless.Groups[1].Value, null);

        var shortened = Short.Match(path);
        var isShort = shortened.Groups[1].Value != "" || address.Groups[1].Value.ToLowerInvariant() is "vm" or "vt";
        return shortened.Success && isShort ? new(null, null, shortened.Groups[2].Value) : null;
    }

    public static int CountIn(string text) => text.Split(' ').Count(word => Address.IsMatch(word));

    /// <summary>For text that <see cref="Parse"/> does not take.</summary>
    public static string WhyNot(string typed)
    {
        var text = typed.Trim();
        if (Scientific.IsMatch(text) || (text.Length >= ShortestBareId && Digits.AreAll(text)))
            return Relay("A spreadsheet seems to have rounded this id. Use the post's link.");

        if (text.Length > LongestLink || Address.Match(text) is not { Success: true } address)
            return Relay("It is not a link to TikTok.");

        return TikTokAddress.Parse(address.Groups[2].Value).IsProfile
            ? Relay("It is a link to a profile, not to a post.")
            : Relay("The link holds no post's id.");
    }

    // Links also have placeholders and display names there.
    private static PostLink? WithId(string digits, string? handle) =>
        NumericIds.ReadId(digits) is { } id
            ? new(id, handle is not null && PlainHandle.IsMatch(handle) ? handle : null, null)
            : null;
}
