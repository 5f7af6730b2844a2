using Tracker.Background.Adapters;
using Tracker.Metrics.Messaging;

namespace Tracker.Tests.Doubles;

/// <summary>A double that can be made to fail, as the browser's services sometimes do.</summary>
internal abstract class Fallible
{
    /// <summary>While it is set, every call fails with this reason.</summary>
    public string? Failure { get; set; }

    protected Task<T> Do<T>(Func<T> work) =>
        Failure is null ? Task.FromResult(work()) : Task.FromException<T>(new InvalidOperationException(Failure));
}

internal sealed class MemoryNotifications : Fallible, INotifications
{
    private Action<string>? _clicked;

    public Dictionary<string, (string Title, string Text)> Shown { get; } = [];

    public Task Show(string id, string title, string text) => Do(() => Shown[id] = (title, text));

    public Task Clear(string id) => Do(() => Shown.Remove(id));

    public Task<string[]> Ids() => Do(() => Shown.Keys.ToArray());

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

    public Task LoadBadges(int tabId) => Do(() => true);

    public void Close(int id)
    {
        Urls.Remove(id);
        _closed?.Invoke(id);
    }
}

internal sealed class MemoryWeb : IWeb
{
    private readonly HashSet<string?> _withheld = [];
    private Action? _accessChanged;

    public Func<string, WebReply> Answer { get; set; } = url => new(200, url, "", null);

    public List<(string Url, string? Body)> Requests { get; } = [];

    public bool IsAllowed { get; set; } = true;

    public Task<WebReply> Get(string url) => Send(url, null);

    public Task<WebReply> Peek(string url) => Send(url, null);

    public Task<WebReply> Post(string url, string contentType, string body) => Send(url, body);

    public Task<bool> MayReach(string url) =>
        Task.FromResult(IsAllowed && !_withheld.Contains(Endpoints.OriginOf(url)));

    public void ListenForAccess(Action changed) => _accessChanged = changed;

    /// <summary>As the user does in Chrome's settings, or at its prompt.</summary>
    public void SetAccess(string url, bool isAllowed)
    {
        _ = isAllowed ? _withheld.Remove(Endpoints.OriginOf(url)) : _withheld.Add(Endpoints.OriginOf(url));
        _accessChanged?.Invoke();
    }

    private Task<WebReply> Send(string url, string? body)
    {
        Requests.Add((url, body));
        return Task.FromResult(Answer(url));
    }
}

internal sealed class MemoryPictures : IPictures
{
    public Func<string, Thumbnail> Answer { get; set; } = _ => new("data:image/webp;base64,AAAA", IsHostBusy: false);

    public List<string> Requests { get; } = [];

    public Task<Thumbnail> Fetch(string url)
    {
        Requests.Add(url);
        return Task.FromResult(Answer(url));
    }
}
