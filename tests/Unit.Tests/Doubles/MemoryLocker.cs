using Tracker.Browser.Adapters;
using Tracker.Metrics.Json;

namespace Tracker.Tests.Doubles;

internal sealed class MemoryLocker : ILocker
{
    private Action? _arrived;
    private int _serial;

    public Dictionary<string, string> Stored { get; } = [];

    public void Leave(object parcel)
    {
        Stored[$"left:{_serial++:0000}"] = JsonValue.Write(parcel);
        _arrived?.Invoke();
    }

    public Task Open() => Task.CompletedTask;

    public Task<List<(string Name, JsonValue? Parcel)>> Parcels() =>
        Task.FromResult(Stored.Select(left => (left.Key, JsonValue.Parse(left.Value))).ToList());

    public Task Remove(string name) => Task.FromResult(Stored.Remove(name));

    public void Listen(Action arrived) => _arrived = arrived;
}
