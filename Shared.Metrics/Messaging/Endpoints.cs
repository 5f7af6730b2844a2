using System.Text.RegularExpressions;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Metrics.Messaging;

/// <summary>The addresses that the user may have Tracker send to.</summary>
public static class Endpoints
{
    private static readonly Regex Address = new(
        @"^(https|http)://(?:[A-Za-z0-9:]+@)?([A-Za-z0-9.-]+)(?::[0-9]{1,5})?(?:[/?][!-~]{0,2000})?\z"
    );

    private static readonly Regex Dsn = new(@"^https?://[A-Za-z0-9]+(?::[A-Za-z0-9]*)?@[^/]+/(?:[^/?]+/)*[0-9]+\z");

    public static string Expected => Relay("an https address (or http on this computer), or empty");

    public static bool IsDsn(string url) => Dsn.IsMatch(url);

    /// <summary>The scheme, host and port. Null for an address that is not allowed.</summary>
    public static string? ServerOf(string url) =>
        OriginOf(url) is null ? null : string.Join("/", url.Split('?')[0].Split('/').Take(3)).ToLowerInvariant();

    /// <summary>The match pattern for that one host. Null for an address that is not allowed.</summary>
    public static string? OriginOf(string url)
    {
        if (Address.Match(url) is not { Success: true } parts)
            return null;
        var scheme = parts.Groups[1].Value;
        var host = parts.Groups[2].Value;
        var hasLogin = url.Split('/')[2].Contains('@') && !IsDsn(url);
        var isPrivate = scheme == "https" || host is "localhost" or "127.0.0.1";
        return isPrivate && !hasLogin ? $"{scheme}://{host.ToLowerInvariant()}/*" : null;
    }
}
