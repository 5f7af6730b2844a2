using Tracker.Browser.Bindings;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Observations;

namespace Tracker.Background.Adapters;

/// <summary>
/// Keeps Firefox's event page awake while TikTok is open. Firefox drops the last messages of a closing tab if it has to
/// start the page for them, and a tab has no storage in memory to leave them in.
/// </summary>
public sealed class TabVigil(Action<Exception> log)
{
    private bool _isKept;

    // Well within the 30 seconds after which Firefox stops a page that has called none of its functions.
    private static Duration Pace => Duration.FromSeconds(10);

    public void Start() =>
        ChromeRuntime.OnMessage(
            (message, sender, reply) =>
            {
                if (!_isKept && sender.Url?.StartsWith(TikTokAddress.Origin, StringComparison.Ordinal) == true)
                    _ = Keep();
                return false;
            }
        );

    private async Task Keep()
    {
        _isKept = true;
        try
        {
            while ((await ChromeTabs.Query(new() { Url = TikTokAddress.Origin + "/*" })).Length > 0)
                await Globals.Delay(Pace);
        }
        catch (Exception failure)
        {
            log(failure);
        }

        _isKept = false;
    }
}
