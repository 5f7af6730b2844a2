using Tracker.Browser.Bindings;
using Tracker.Metrics.Calendar;

namespace Tracker.Browser.Adapters;

public interface IClock
{
    Moment Now { get; }

    /// <summary>What local time is ahead of UTC at a moment.</summary>
    Duration ZoneOffsetAt(Moment at);

    Task Delay(Duration length);
}

public sealed class BrowserClock : IClock
{
    public Moment Now => Globals.Now;

    public static Duration LocalOffsetAt(Moment at) => Duration.FromMinutes(-new LocalDate(at).GetTimezoneOffset());

    public Duration ZoneOffsetAt(Moment at) => LocalOffsetAt(at);

    public Task Delay(Duration length) => Globals.Delay(length);
}
