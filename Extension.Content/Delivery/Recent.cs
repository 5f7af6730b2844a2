namespace Tracker.Content.Delivery;

/// <summary>
/// The last few values under at least the last <paramref name="keyLimit"/> keys, so that endless scrolling takes
/// bounded memory.
/// </summary>
internal sealed class Recent<T>(int keyLimit, int valueLimit)
{
    private Dictionary<string, T[]> _newer = [];
    private Dictionary<string, T[]> _older = [];

    public T[] Of(string key) => _newer.GetValueOrDefault(key) ?? _older.GetValueOrDefault(key) ?? [];

    public void Add(string key, T value)
    {
        var values = Of(key);
        Set(key, values.Length < valueLimit ? [.. values, value] : [.. values.Skip(1), value]);
    }

    public T[] Take(string key)
    {
        var taken = Of(key);
        if (taken.Length > 0)
            Set(key, []);
        return taken;
    }

    private void Set(string key, T[] values)
    {
        if (_newer.Count >= keyLimit)
        {
            _older = _newer;
            _newer = [];
        }

        _newer[key] = values;
    }
}
