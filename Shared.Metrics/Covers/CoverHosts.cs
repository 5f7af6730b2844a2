using System.Text.RegularExpressions;

namespace Tracker.Metrics.Covers;

/// <summary>TikTok's image hosts. A page can forge a reply, so no other address in one is ever requested.</summary>
public static class CoverHosts
{
    private static readonly Regex Address = new(
        @"^https://(?:[a-z0-9-]+\.)+tiktokcdn(?:-us|-eu)?\.com/[!-~]{1,4000}\z"
    );

    public static string[] Origins =>
        ["https://*.tiktokcdn.com/*", "https://*.tiktokcdn-us.com/*", "https://*.tiktokcdn-eu.com/*"];

    public static bool Hold(string url) => Address.IsMatch(url);
}
