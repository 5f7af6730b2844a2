using System.Text.RegularExpressions;

namespace Tracker.Metrics.Messages;

/// <summary>The addresses that the user may have Tracker send to.</summary>
public static class Endpoints
{
    public const string Expected = "an https address (or http on this computer), or empty";

    private static readonly Regex Address = new(@"^(https|http)://(?:[A-Za-z0-9:]+@)?([A-Za-z0-9.-]+)(?::[0-9]{1,5})?(?:[/?][!-~]{0,2000})?\z");

    private static readonly Regex Dsn = new(@"^https?://[A-Za-z0-9]+(?::[A-Za-z0-9]*)?@[^/]+/(?:[^/?]+/)*[0-9]+\z");

    public static bool IsDsn(string url) => Dsn.IsMatch(url);

    /// <summary>The match pattern for that one host. Null for an address that is not allowed.</summary>
    public static string? OriginOf(string url) => Address.Match(url) is { Success: true } parts && (!url.Split('/')[2].Contains('@') || IsDsn(url))
        && (parts.Groups[1].Value == "https" || parts.Groups[2].Value is "localhost" or "127.0.0.1")
        ? $"{parts.Groups[1].Value}://{parts.Groups[2].Value.ToLowerInvariant()}/*"
        : null;
}
