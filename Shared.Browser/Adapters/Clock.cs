using Tracker.Browser.Bindings;

namespace Tracker.Browser.Adapters;

public interface IClock
{
    /// <summary>Unix milliseconds.</summary>
    double Now { get; }

    /// <summary>What local time is ahead of UTC.</summary>
    double ZoneMs { get; }

    Task Delay(double milliseconds);
}

public sealed class BrowserClock : IClock
{
    public double Now => Globals.Now;

    public double ZoneMs => new LocalDate(Now).GetTimezoneOffset() * -60_000;

    public Task Delay(double milliseconds) => Globals.Delay(milliseconds);
}
