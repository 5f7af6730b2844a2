namespace Tracker.Background.Refresh;

/// <summary>What TikTok showed in place of a page.</summary>
/// <param name="IsChallenge">Whether it tests the visitor, whatever the page.</param>
public sealed record Obstacle(string Name, bool IsChallenge)
{
    public static readonly Obstacle Login = new("a login page", false);
    public static readonly Obstacle Captcha = new("a captcha", true);
    public static readonly Obstacle Firewall = new("a firewall page", true);
    public static readonly Obstacle Forbidden = new("a firewall page", false);
    public static readonly Obstacle Unreadable = new("several pages in a row without numbers", false);
}
