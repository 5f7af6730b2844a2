using Tracker.Browser.Bindings;

namespace Tracker.Browser.Adapters;

/// <summary>Tells open views that data, settings or notices have changed.</summary>
public interface IChangeSignal
{
    void Raise();
}

public sealed class ChangeChannel : IChangeSignal
{
    private readonly BroadcastChannel _channel = new("tracker-changes");

    public void Raise() => _channel.PostMessage("changed");

    public void Listen(Action changed) => _channel.AddEventListener("message", _ => changed());
}
