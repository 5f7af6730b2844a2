using System.Text.RegularExpressions;
using Tracker.Metrics.Messages;
using Tracker.Metrics.Observing;

namespace Tracker.Metrics.Readers;

/// <summary>Reads a page as the server sends it. A service worker has no DOM, so its scripts are found in the text.</summary>
public static class ServedPage
{
    private static readonly Regex Script = new("<script[^<>]*? id=[\"']?([A-Za-z_-]+)[^<>]*>([^<]*(?:<(?!/script)[^<]*)*)</script");
    private static readonly Regex Firewall = new("<[a-z][^<>]* class=[\"'][^<>\"']*_wafchallengeid");
    private static readonly Regex Captcha = new("<[a-z][^<>]* id=[\"']captcha-verify-container");

    /// <summary>The kind of <see cref="Notice"/> for what TikTok has put in the way.</summary>
    public static string? Obstacle(string html, string finalUrl) =>
        TikTokAddress.Parse(finalUrl).IsLogin ? Notice.SignedOut : Firewall.IsMatch(html) ? Notice.Firewall : Captcha.IsMatch(html) ? Notice.Captcha : null;

    public static List<Findings> Read(string html, double at)
    {
        var found = new List<Findings>();
        Script.Replace(html, script =>
        {
            if (EmbeddedSources.All.FirstOrDefault(source => source.ScriptId == script.Groups[1].Value) is { } known)
                found.Add(EmbeddedSources.Read(known, script.Groups[2].Value, at).Findings);
            return "";
        });
        return found;
    }
}
