using Tracker.Browser.Bindings;

namespace Tracker.Background.Adapters;

/// <summary>Runs backup.html out of sight.</summary>
public interface IHiddenPage
{
    /// <summary>Completes when the page listens for messages.</summary>
    Task Open();

    Task Close();
}

/// <summary>Chrome's: a service worker has no document.</summary>
public sealed class OffscreenDocument : IHiddenPage
{
    public async Task Open()
    {
        if ((await ChromeOffscreen.Open()).Length == 0)
            await ChromeOffscreen.CreateDocument(new("backup.html", ["BLOBS"], "Writes the weekly backup."));
    }

    public Task Close() => ChromeOffscreen.CloseDocument();
}

/// <summary>Firefox's: it has no offscreen documents, but its event page can hold a frame.</summary>
public sealed class EventPageFrame : IHiddenPage
{
    private Element? _frame;

    public async Task Open()
    {
        var loaded = new Deferred<bool>();
        var frame = _frame = Globals.Document.CreateElement("iframe");
        frame.SetAttribute("src", "backup.html");
        frame.AddEventListener("load", _ => loaded.Resolve(true));
        Globals.Document.DocumentElement.Append(frame);
        await loaded.Promise;
    }

    public Task Close()
    {
        _frame?.Remove();
        _frame = null;
        return Task.CompletedTask;
    }
}
