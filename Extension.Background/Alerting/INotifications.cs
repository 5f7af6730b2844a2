using Tracker.Browser.Bindings;

namespace Tracker.Background.Alerting;

public interface INotifications
{
    /// <summary>One with the same id is replaced.</summary>
    Task Show(string id, string title, string text);

    Task Clear(string id);

    void Listen(Action<string> clicked);
}

public sealed class BrowserNotifications : INotifications
{
    public Task Show(string id, string title, string text) => ChromeNotifications.Create(id, new("basic", "icons/icon-128.png", title, text));

    public Task Clear(string id) => ChromeNotifications.Clear(id);

    public void Listen(Action<string> clicked) => ChromeNotifications.OnClicked(clicked);
}
