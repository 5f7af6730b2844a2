using Tracker.Background.Adapters;
using Tracker.Browser.Adapters;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Json;

namespace Tracker.Tests.Doubles;

internal sealed class MemoryStore : Fallible, IKeyValueStore
{
    private readonly Dictionary<string, string> _values = [];
    private readonly Dictionary<string, Action> _listeners = [];

    public Task<JsonValue?> Get(string key) => Do(() => JsonValue.Parse(_values.GetValueOrDefault(key, "null")));

    public Task Set(string key, object value) =>
        Do(() =>
        {
            _values[key] = JsonValue.Write(value);
            _listeners.GetValueOrDefault(key)?.Invoke();
            return key;
        });

    public void Listen(string key, Action changed) => _listeners[key] = changed;

    public void Clear() => _values.Clear();
}

internal sealed class MemoryToolbarButton : Fallible, IToolbarButton
{
    public string Text { get; private set; } = "";

    public Task Show(string text, string color, string tooltip) => Do(() => Text = text);
}

internal sealed class CountingSignal : IChangeSignal
{
    public int Count { get; private set; }

    public void Raise() => Count++;
}

/// <summary>Moves only when told to.</summary>
internal sealed class ManualClock : Browser.Adapters.IClock
{
    private readonly List<(Moment Due, TaskCompletionSource Done)> _delays = [];

    public Moment Now { get; private set; } = new(1_790_000_000_000);

    public Duration ZoneOffset { get; set; }

    public Duration ZoneOffsetAt(Moment at) => ZoneOffset;

    public Task Delay(Duration length)
    {
        _delays.Add((Now + length, new()));
        return _delays[^1].Done.Task;
    }

    public Moment Advance() => Advance(Duration.FromMinutes(1));

    public Moment Advance(Duration length)
    {
        Now += length;
        var due = _delays.Where(delay => delay.Due <= Now).ToList();
        _delays.RemoveAll(due.Contains);
        due.ForEach(delay => delay.Done.SetResult());
        return Now;
    }
}

internal sealed class MemoryAlarms : Fallible, IAlarms
{
    private Action<string>? _rang;

    public Dictionary<string, (Moment At, Duration RepeatEvery)> Pending { get; } = [];

    public Task<Moment?> NextAt(string name) =>
        Do(() => Pending.TryGetValue(name, out var alarm) ? alarm.At : (Moment?)null);

    public Task Set(string name, Moment at, Duration repeatEvery) => Do(() => Pending[name] = (at, repeatEvery));

    public Task Clear(string name) => Do(() => Pending.Remove(name));

    public void Listen(Action<string> rang) => _rang = rang;

    /// <summary>Moves the clock on, and rings each alarm at its time.</summary>
    public void Pass(ManualClock clock, Duration length)
    {
        var end = clock.Now + length;
        while (
            Pending.Where(alarm => alarm.Value.At <= end).OrderBy(alarm => alarm.Value.At).FirstOrDefault()
                is { Key: { } name, Value: var (at, repeatEvery) }
        )
        {
            clock.Advance(Duration.Max(Duration.Zero, at - clock.Now));
            Pending[name] = (clock.Now + repeatEvery, repeatEvery);
            _rang?.Invoke(name);
        }

        clock.Advance(end - clock.Now);
    }
}

internal sealed class MemoryFolder : Fallible, IBackupFolder
{
    public int Saved { get; private set; }

    public int Tries { get; private set; }

    /// <summary>Whether the user cancels Chrome's Save dialog.</summary>
    public bool IsCancelled { get; set; }

    public Task<bool> Save()
    {
        Tries++;
        return Do(() =>
        {
            Saved += IsCancelled ? 0 : 1;
            return !IsCancelled;
        });
    }
}
