using Tracker.Background.Alerting;
using Tracker.Background.Scheduling;
using Tracker.Background.Sending;

namespace Tracker.Tests.Doubles;

/// <summary>A double that can be made to fail, as the browser's services sometimes do.</summary>
internal abstract class Fallible
{
    /// <summary>While it is set, every call fails with this reason.</summary>
    public string? Failure { get; set; }

    protected Task<T> Do<T>(Func<T> work) => Failure is null ? Task.FromResult(work()) : Task.FromException<T>(new InvalidOperationException(Failure));
}

internal sealed class MemoryNotifications : Fallible, INotifications
{
    private Action<string>? _clicked;

    public Dictionary<string, (string Title, string Text)> Shown { get; } = [];

    public Task Show(string id, string title, string text) => Do(() => Shown[id] = (title, text));

    public Task Clear(string id) => Do(() => Shown.Remove(id));

    public void Listen(Action<string> clicked) => _clicked = clicked;

    public void Click(string id) => _clicked?.Invoke(id);
}

internal sealed class MemoryTabs : Fallible, IOpenTabs
{
    private Action<int>? _closed;

    public Dictionary<int, string> Urls { get; } = [];

    public int Injections { get; private set; }

    public Task Open(string url) => Do(() => Urls[Urls.Keys.DefaultIfEmpty().Max() + 1] = url);

    public void ListenForClosing(Action<int> closed) => _closed = closed;

    public Task StartCollecting() => Do(() => Injections++);

    public Task TellSettingsChanged() => Do(() => true);

    public void Close(int id)
    {
        Urls.Remove(id);
        _closed?.Invoke(id);
    }
}

internal sealed class MemoryWeb : IWeb
{
    public Func<string, WebReply> Answer { get; set; } = url => new(200, url, "", null);

    public List<(string Url, string? Body)> Requests { get; } = [];

    public bool IsAllowed { get; set; } = true;

    public Task<WebReply> Get(string url) => Send(url, null);

    public Task<WebReply> Post(string url, string contentType, string body) => Send(url, body);

    public Task<bool> MayReach(string url) => Task.FromResult(IsAllowed);

    private Task<WebReply> Send(string url, string? body)
    {
        Requests.Add((url, body));
        return Task.FromResult(Answer(url));
    }
}
