using Tracker.Browser.Adapters;
using Tracker.Browser.Bindings;
using Tracker.Metrics.Json;

namespace Tracker.Background.Adapters;

public interface INotifications
{
    /// <summary>One with the same id is replaced. Nothing happens if the user has turned them off in Chrome.</summary>
    Task Show(string id, string title, string text);

    Task Clear(string id);

    /// <summary>Of those that are showing.</summary>
    Task<string[]> Ids();

    void Listen(Action<string> clicked);
}

public sealed class BrowserNotifications : INotifications
{
    public async Task Show(string id, string title, string text)
    {
        if (await AreAllowed())
            await ChromeNotifications.Create(id, new("basic", "icons/icon-128.png", title, text));
    }

    public async Task Clear(string id)
    {
        if (await AreAllowed())
            await ChromeNotifications.Clear(id);
    }

    public async Task<string[]> Ids() => await AreAllowed() ? (await ChromeNotifications.GetAll()).Names() : [];

    public void Listen(Action<string> clicked) => ChromeNotifications.OnClicked(clicked);

    // Firefox has no such switch.
    private static async Task<bool> AreAllowed() =>
        BrowserKind.IsFirefox || await ChromeNotifications.GetPermissionLevel() == "granted";
}
