using Tracker.Browser.Bindings;
using Tracker.Metrics.Json;
using Transpiler.Interop;

namespace Tracker.Browser.Adapters;

/// <summary>A request, as JSON, that a tab was still waiting to have answered when it was left.</summary>
[ObjectLiteral]
public sealed record LeftMessage(string Request, string? Attachment);

/// <summary>A parcel on its way to the locker, from a tab that cannot write there.</summary>
[ObjectLiteral]
public sealed record Handover(string Left, LeftMessage[] Parcel);

/// <summary>
/// Where a closing tab leaves messages for the worker. Chrome discards a message whose sender is gone before the worker
/// has started, but it takes a write to storage at once.
/// </summary>
public interface ILocker
{
    /// <summary>Lets tabs write to it.</summary>
    Task Open();

    /// <summary>The parcels that wait, by name. A tab wrote them, so they may have any form.</summary>
    Task<List<(string Name, JsonValue? Parcel)>> Parcels();

    Task Remove(string name);

    /// <summary>Wakes the worker.</summary>
    void Listen(Action arrived);
}

/// <summary>
/// The locker in <c>chrome.storage.session</c>, which is kept in memory only. Firefox never opens that to tabs, so
/// there they send their parcels to the worker, which stays awake for them.
/// </summary>
public sealed class SessionLocker : ILocker
{
    private const string Prefix = "left:";

    private static int _parcels;

    /// <summary>A failure is dropped: the tab has no other way left.</summary>
    public static void Leave(LeftMessage[] parcel)
    {
        // Names sort in the order of leaving, and differ between tabs.
        var name = $"{Prefix}{Globals.Now}:{1_000_000 + _parcels++}:{Globals.Random}";
        BestEffort.Start(() =>
            SessionStorage.Exists
                ? StorageArea.Session.Set(name, parcel)
                : ChromeRuntime.SendMessage(new Handover(name, parcel))
        );
    }

    public Task Open() => BrowserKind.IsFirefox ? Task.CompletedTask : SessionStorage.OpenToContentScripts();

    public async Task<List<(string Name, JsonValue? Parcel)>> Parcels()
    {
        var stored = await SessionStorage.GetAll();
        return [.. stored.Names().Where(IsParcel).Select(name => (name, stored.At(name)))];
    }

    public Task Remove(string name) => SessionStorage.Remove(name);

    public void Listen(Action arrived)
    {
        if (BrowserKind.IsFirefox)
            ChromeRuntime.OnMessage((message, _, _) => TakeIn(message));
        StorageArea.Session.OnChanged(changes =>
        {
            if (changes.Names().Any(name => IsParcel(name) && changes.At(name).At("newValue") is not null))
                arrived();
        });
    }

    /// <summary>Returns false, since no tab waits for a reply.</summary>
    private static bool TakeIn(JsonValue? handover)
    {
        if (handover.Text("left") is { } name && IsParcel(name) && handover.At("parcel") is { } parcel)
            BestEffort.Start(() => StorageArea.Session.Set(name, parcel));
        return false;
    }

    private static bool IsParcel(string name) => name.StartsWith(Prefix, StringComparison.Ordinal);
}
