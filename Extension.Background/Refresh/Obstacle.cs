using static Tracker.Metrics.Texts.Words;

namespace Tracker.Background.Refresh;

/// <summary>What TikTok showed in place of a page.</summary>
/// <param name="IsChallenge">Whether it tests the visitor, whatever the page.</param>
public sealed record Obstacle(string Name, bool IsChallenge)
{
    public static readonly Obstacle Login = new(Relay("a login page"), false);
    public static readonly Obstacle Captcha = new(Relay("a captcha"), true);
    public static readonly Obstacle Firewall = new(Relay("a firewall page"), true);
    public static readonly Obstacle Forbidden = new(Relay("a firewall page"), false);
    public static readonly Obstacle Unreadable = new(Relay("several pages in a row without numbers"), false);
}
