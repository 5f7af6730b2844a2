namespace Tracker.Content.Delivering;

/// <summary>The last few values under each of the last few keys, so that endless scrolling takes bounded memory.</summary>
public sealed class Recent<T>(int keyLimit, int valueLimit)
{
    private readonly Dictionary<string, List<T>> _values = [];
    private readonly List<string> _keysByAge = [];

    public IReadOnlyList<T> Of(string key) => _values.GetValueOrDefault(key) ?? [];

    public void Add(string key, T value)
    {
        if (!_values.TryGetValue(key, out var values))
        {
            _values[key] = values = [];
            _keysByAge.Add(key);
        }

        values.Add(value);
        if (values.Count > valueLimit)
            values.RemoveAt(0);
        if (_keysByAge.Count > keyLimit)
        {
            _values.Remove(_keysByAge[0]);
            _keysByAge.RemoveAt(0);
        }
    }

    public List<T> Take(string key)
    {
        List<T> taken = [.. Of(key)];
        _values.GetValueOrDefault(key)?.Clear();
        return taken;
    }
}
