using Tracker.Background.Storage;
using Tracker.Browser.Adapters;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Json;

namespace Tracker.Background.Checks;

/// <summary>Has the whole store checked once a day.</summary>
public sealed class DailyCheck(Database database, IKeyValueStore local, IClock clock)
{
    private const string Key = "checkedAt";

    private int _running;

    private static Duration StirEvery => Duration.FromSeconds(10);

    public async Task<Moment?> LastAt() => (await local.Get(Key)).ToNumber() is { } number ? new(number) : null;

    public async Task RunIfDue()
    {
        var sinceLast = clock.Now - await LastAt();
        var isRecent = sinceLast >= Duration.Zero && sinceLast < Duration.FromDays(1);
        if (_running == 0 && !isRecent)
            await Run();
    }

    public async Task Run()
    {
        _running++;
        try
        {
            _ = KeepAwake();
            await database.Check();
            await local.Set(Key, clock.Now.UnixMs);
        }
        finally
        {
            _running--;
        }
    }

    // Chrome stops a worker that calls none of its own APIs for 30 seconds, and IndexedDB is not one of them.
    private async Task KeepAwake()
    {
        while (_running > 0)
        {
            await local.Get(Key);
            await clock.Delay(StirEvery);
        }
    }
}
