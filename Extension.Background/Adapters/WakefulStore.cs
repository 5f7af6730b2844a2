using Tracker.Browser.Adapters;
using Tracker.Browser.Bindings;
using Tracker.Metrics.Json;

namespace Tracker.Background.Adapters;

/// <summary>
/// Long work reads storage now and then, so that the browser does not take the worker for idle. Firefox counts only
/// calls that leave the extension's process, and a read of <c>storage.local</c> stays within it.
/// </summary>
public sealed class WakefulStore(IKeyValueStore store) : IKeyValueStore
{
    public Task<JsonValue?> Get(string key)
    {
        // If it fails, the work is at worst stopped, which all work survives.
        BestEffort.Start(() => ChromeRuntime.GetPlatformInfo());
        return store.Get(key);
    }

    public Task Set(string key, object value) => store.Set(key, value);

    public void Listen(string key, Action changed) => store.Listen(key, changed);
}
