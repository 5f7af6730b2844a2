using Tracker.Browser.Bindings;
using Tracker.Metrics.Json;
using Tracker.Metrics.Numbers;

namespace Tracker.Browser.Adapters;

public interface IKeyValueStore
{
    Task<JsonValue?> Get(string key);

    Task Set(string key, object value);

    void Listen(string key, Action changed);
}

public sealed class ChromeStore(StorageArea area) : IKeyValueStore
{
    public async Task<JsonValue?> Get(string key) => (await area.Get(key)).At(key);

    public Task Set(string key, object value) => area.Set(key, value);

    public void Listen(string key, Action changed) =>
        area.OnChanged(changes =>
        {
            if (changes.At(key) is not null)
                changed();
        });
}
