using Tracker.Browser.Bindings;

namespace Tracker.Background.Scheduling;

/// <summary>Wakes the worker. Updates and restarts can clear alarms, so each is set again whenever the worker starts.</summary>
public interface IAlarms
{
    Task<double?> NextAt(string name);

    /// <summary>Every alarm repeats, in case the worker is stopped before it has set the next.</summary>
    Task Set(string name, double at, double repeatMinutes);

    Task Clear(string name);

    void Listen(Action<string> rang);
}

public sealed class BrowserAlarms : IAlarms
{
    public async Task<double?> NextAt(string name) => (await ChromeAlarms.Get(name))?.ScheduledTime;

    public Task Set(string name, double at, double repeatMinutes) => ChromeAlarms.Create(name, new(at, repeatMinutes));

    public Task Clear(string name) => ChromeAlarms.Clear(name);

    public void Listen(Action<string> rang) => ChromeAlarms.OnAlarm(alarm => rang(alarm.Name));
}
