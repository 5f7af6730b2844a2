using Tracker.Metrics.Messages;
using Tracker.Metrics.Readers;
using static Tracker.Browser.Bindings.Globals;

namespace Tracker.Content.Watching;

public static class Obstacles
{
    /// <summary>The kind of notice for what stands between the user and the page. A login prompt over an intact page does not.</summary>
    public static string? OnPage(TikTokAddress address) =>
        Document.GetElementById("wci")?.Matches("._wafchallengeid") == true ? Notice.Firewall
        : Document.GetElementById("captcha-verify-container-main-page")?.CheckVisibility() == true ? Notice.Captcha
        : address.IsLogin ? Notice.SignedOut
        : null;
}
