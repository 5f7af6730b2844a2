using Tracker.Background.Adapters;
using Tracker.Background.Messaging;
using Tracker.Browser.Adapters;
using Tracker.Metrics.Calendar;

namespace Tracker.Background.Scheduling;

/// <summary>
/// Runs the work that nobody waits for, and tells open views afterwards. Features say when theirs is due.
/// </summary>
public sealed class Chores(IAlarms alarms, IClock clock, IChangeSignal changes, Action<Exception> log)
{
    private const string HourlyAlarm = "hourly";

    private readonly List<Func<Task>> _atStart = [];
    private readonly List<Func<Task>> _afterChange = [];
    private readonly List<Func<Task>> _afterDeletion = [];
    private readonly List<(string Alarm, Func<Task> Work)> _onAlarm = [];
    private Moment _lastEventAt = clock.Now;

    private static Duration Hour => Duration.FromHours(1);

    /// <summary>At each start of the worker, and when the clock has been set back.</summary>
    public void AtStart(Func<Task> work) => _atStart.Add(work);

    /// <summary>When the settings or the permissions have changed, or data has been deleted or restored.</summary>
    public void AfterChange(Func<Task> work) => _afterChange.Add(work);

    public void AtStartAndAfterChange(Func<Task> work)
    {
        AtStart(work);
        AfterChange(work);
    }

    public void AfterDeletion(Func<Task> work) => _afterDeletion.Add(work);

    public void OnAlarm(string alarm, Func<Task> work) => _onAlarm.Add((alarm, work));

    public void Hourly(Func<Task> work) => OnAlarm(HourlyAlarm, work);

    /// <summary>Call once, when every feature has added its work.</summary>
    public void Start()
    {
        alarms.Listen(Ring);
        _ = Resume();
    }

    public void NoteChange() => RunEach(_afterChange);

    /// <summary>Completes when what was kept outside the database is gone too.</summary>
    public async Task NoteDeletion()
    {
        await RunAndTell(_afterDeletion);
        NoteChange();
    }

    /// <summary>
    /// Alarms ring at a time of day, so those that were set before the clock went back are now far off.
    /// </summary>
    public void FollowClock()
    {
        var wasSetBack = new Present(clock.Now).IsAhead(_lastEventAt);
        _lastEventAt = clock.Now;
        if (wasSetBack)
            _ = Resume();
    }

    public void Run(Func<Task> work) => _ = RunAndTell([work]);

    /// <summary>For work that changes nothing that a view shows, or tells the views itself.</summary>
    public async Task RunQuietly(Func<Task> work)
    {
        try
        {
            await work();
        }
        catch (RefusedException)
        {
            // A notice says why already.
        }
        catch (Exception failure)
        {
            log(failure);
        }
    }

    private Task Resume() => RunAndTell([SetHourlyAlarm, .. _atStart]);

    private async Task SetHourlyAlarm()
    {
        var ringsAt = await alarms.NextAt(HourlyAlarm);
        if (ringsAt is not { } at || new Present(clock.Now).IsAhead(at - Hour))
            await alarms.Set(HourlyAlarm, clock.Now + Duration.FromMinutes(1), repeatEvery: Hour);
    }

    private void Ring(string alarm)
    {
        FollowClock();
        RunEach([.. _onAlarm.Where(chore => chore.Alarm == alarm).Select(chore => chore.Work)]);
    }

    private void RunEach(List<Func<Task>> chores)
    {
        foreach (var work in chores)
            Run(work);
    }

    private async Task RunAndTell(List<Func<Task>> chores)
    {
        await Task.WhenAll(chores.Select(RunQuietly));
        changes.Raise();
    }
}
