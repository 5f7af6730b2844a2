using Tracker.Background.Warning;
using Tracker.Browser.Adapters;
using Tracker.Metrics.Json;

namespace Tracker.Tests.Doubles;

internal sealed class MemoryStore : IKeyValueStore
{
    private readonly Dictionary<string, string> _values = [];

    public Task<JsonValue?> Get(string key) => Task.FromResult(JsonValue.Parse(_values.GetValueOrDefault(key, "null")));

    public Task Set(string key, object value) => Task.FromResult(_values[key] = JsonValue.Write(value));
}

internal sealed class MemoryBadge : IBadge
{
    public string Text { get; private set; } = "";

    public Task Show(string text, string color, string tooltip) => Task.FromResult(Text = text);
}

internal sealed class CountingSignal : IChangeSignal
{
    public int Count { get; private set; }

    public void Raise() => Count++;
}

/// <summary>Moves only when told to.</summary>
internal sealed class ManualClock : IClock
{
    private readonly List<(double Due, TaskCompletionSource Done)> _delays = [];

    public double Now { get; private set; } = 1_790_000_000_000;

    public Task Delay(double milliseconds)
    {
        _delays.Add((Now + milliseconds, new()));
        return _delays[^1].Done.Task;
    }

    public double Advance(double milliseconds = 60_000)
    {
        Now += milliseconds;
        var due = _delays.Where(delay => delay.Due <= Now).ToList();
        _delays.RemoveAll(due.Contains);
        due.ForEach(delay => delay.Done.SetResult());
        return Now;
    }
}
