using Tracker.Browser.Bindings;

namespace Tracker.Browser.Adapters;

public interface IClock
{
    /// <summary>Unix milliseconds.</summary>
    double Now { get; }

    Task Delay(double milliseconds);
}

public sealed class BrowserClock : IClock
{
    public double Now => Globals.Now;

    public Task Delay(double milliseconds) => Globals.Delay(milliseconds);
}
