using Tracker.Browser.Bindings;
using Tracker.Metrics.Calendar;

namespace Tracker.Background.Adapters;

/// <summary>
/// Wakes the worker. Updates and restarts can clear alarms, so each is set again whenever the worker starts.
/// </summary>
public interface IAlarms
{
    Task<Moment?> NextAt(string name);

    /// <summary>Every alarm repeats, in case the worker is stopped before it has set the next.</summary>
    Task Set(string name, Moment at, Duration repeatEvery);

    Task Clear(string name);

    void Listen(Action<string> rang);
}

public sealed class BrowserAlarms : IAlarms
{
    public async Task<Moment?> NextAt(string name) => (await ChromeAlarms.Get(name))?.ScheduledTime;

    public Task Set(string name, Moment at, Duration repeatEvery) =>
        ChromeAlarms.Create(name, new(at, repeatEvery.TotalMinutes));

    public Task Clear(string name) => ChromeAlarms.Clear(name);

    public void Listen(Action<string> rang) => ChromeAlarms.OnAlarm(alarm => rang(alarm.Name));
}
