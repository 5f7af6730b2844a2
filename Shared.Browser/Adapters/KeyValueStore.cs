using Tracker.Browser.Bindings;
using Tracker.Metrics.Json;

namespace Tracker.Browser.Adapters;

public interface IKeyValueStore
{
    Task<JsonValue?> Get(string key);

    Task Set(string key, object value);
}

public sealed class ChromeStore(StorageArea area) : IKeyValueStore
{
    public async Task<JsonValue?> Get(string key) => (await area.Get(key)).At(key);

    public Task Set(string key, object value) => area.Set(key, value);
}
