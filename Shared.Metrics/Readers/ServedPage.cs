using System.Text.RegularExpressions;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Notices;
using Tracker.Metrics.Observations;

namespace Tracker.Metrics.Readers;

/// <summary>
/// Reads a page as the server sends it. A service worker has no DOM, so its scripts are found in the text.
/// </summary>
public static class ServedPage
{
    private static readonly Regex Script = new(
        "<script[^<>]*? id=[\"']?([A-Za-z_-]+)[^<>]*>([^<]*(?:<(?!/script)[^<]*)*)</script"
    );
    private static readonly Regex Firewall = new("<[a-z][^<>]* class=[\"'][^<>\"']*_wafchallengeid");
    private static readonly Regex Captcha = new("<[a-z][^<>]* id=[\"']captcha-verify-container");

    /// <summary>The kind of <see cref="Notice"/> for what TikTok has put in the way.</summary>
    public static string? Obstacle(string html, string finalUrl)
    {
        if (TikTokAddress.Parse(finalUrl).IsLogin)
            return Notice.SignedOut;
        if (Firewall.IsMatch(html))
            return Notice.Firewall;
        return Captcha.IsMatch(html) ? Notice.Captcha : null;
    }

    public static List<Findings> Read(string html, string url, Moment at)
    {
        var found = new List<Findings>();
        foreach (Match script in Script.Matches(html))
        {
            if (EmbeddedSources.All.FirstOrDefault(source => source.ScriptId == script.Groups[1].Value) is { } known)
                found.Add(EmbeddedSources.Read(known, script.Groups[2].Value, at, url).Findings);
        }
        return found;
    }
}
