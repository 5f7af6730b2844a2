using Tracker.Browser.Bindings;

namespace Tracker.Background.Scheduling;

/// <summary>The worker's view of the browser's tabs.</summary>
public interface IOpenTabs
{
    Task Open(string url);

    void ListenForClosing(Action<int> closed);
}

public sealed class BrowserOpenTabs : IOpenTabs
{
    public async Task Open(string url) => await ChromeTabs.FocusWindow((await ChromeTabs.Create(new() { Url = url })).WindowId);

    public void ListenForClosing(Action<int> closed) => ChromeTabs.OnRemoved(closed);
}
