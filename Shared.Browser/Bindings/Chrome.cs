using Tracker.Metrics.Json;
using Transpiler.Interop;

namespace Tracker.Browser.Bindings;

[External]
[Name("chrome.runtime")]
public static class ChromeRuntime
{
    /// <summary>Null in a content script whose extension has been reloaded or removed.</summary>
    [Template("chrome.runtime?.id")]
    public static extern string? Id { get; }

    [Template("chrome.runtime.getManifest().version")]
    public static extern string Version { get; }

    [Name("getURL")]
    public static extern string GetUrl(string path);

    public static extern Task<JsonValue?> SendMessage(object message);

    public static extern Task GetPlatformInfo();

    /// <summary>The listener returns true to say that it will reply later.</summary>
    [Template("chrome.runtime.onMessage.addListener({listener})")]
    public static extern void OnMessage(Func<JsonValue?, MessageSender, Action<object?>, bool> listener);

    [Template("chrome.runtime.onStartup.addListener({listener})")]
    public static extern void OnStartup(Action listener);

    [Template("chrome.runtime.onInstalled.addListener({listener})")]
    public static extern void OnInstalled(Action<Installation> listener);
}

[ObjectLiteral]
public sealed record Installation(string Reason);

[External]
public sealed class MessageSender
{
    public extern string? Url { get; }

    public extern ChromeTab? Tab { get; }
}

[External]
public sealed class ChromeTab
{
    public extern int Id { get; }

    public extern int WindowId { get; }

    /// <summary>Null on sites that Tracker has no permission for.</summary>
    public extern string? Url { get; }
}

[External]
[Name("chrome.tabs")]
public static class ChromeTabs
{
    public static extern Task<ChromeTab[]> Query(TabProperties wanted);

    public static extern Task<ChromeTab> Create(TabProperties properties);

    public static extern Task<ChromeTab> Update(int tabId, TabProperties changes);

    public static extern Task Reload(int tabId);

    public static extern Task<JsonValue?> SendMessage(int tabId, object message);

    [Template(
        "chrome.scripting.executeScript({ target: { tabId: {tabId} }, files: [{file}], "
            + "world: {world}, injectImmediately: true })"
    )]
    public static extern Task Inject(int tabId, string file, string world);

    [Template("chrome.tabs.onRemoved.addListener({listener})")]
    public static extern void OnRemoved(Action<int> listener);

    [Template("chrome.tabs.onActivated.addListener({listener})")]
    public static extern void OnActivated(Action listener);

    [Template("chrome.tabs.onUpdated.addListener({listener})")]
    public static extern void OnUpdated(Action listener);

    /// <summary>Works only while a click is being handled.</summary>
    [Template("chrome.sidePanel.open({ windowId: {windowId} })")]
    public static extern Task OpenSidePanel(int windowId);

    /// <summary>Firefox's side panel. Works only while a click is being handled.</summary>
    [Template("chrome.sidebarAction.open()")]
    public static extern Task OpenSidebar();

    [Template("chrome.windows.update({windowId}, { focused: true })")]
    public static extern Task FocusWindow(int windowId);

    [Template("chrome.windows.getAll({ windowTypes: ['normal'] })")]
    public static extern Task<object[]> NormalWindows();

    [Template("chrome.windows.create({ url: {url}, focused: true })")]
    public static extern Task CreateWindow(string url);
}

[ObjectLiteral]
public sealed class TabProperties
{
    public string? Url { get; init; }

    public bool? Active { get; init; }

    public bool? CurrentWindow { get; init; }
}

[External]
public sealed class StorageArea
{
    [Template("chrome.storage.local")]
    public static extern StorageArea Local { get; }

    [Template("chrome.storage.session")]
    public static extern StorageArea Session { get; }

    public extern Task<JsonValue?> Get(string key);

    [Template("{this}.onChanged.addListener({listener})")]
    public extern void OnChanged(Action<JsonValue?> listener);

    [Template("{this}.setAccessLevel({ accessLevel: 'TRUSTED_CONTEXTS' })")]
    public extern Task CloseToContentScripts();

    [Template("{this}.set({ [{key}]: {value} })")]
    public extern Task Set(string key, object value);
}

[External]
public static class ChromeAction
{
    [Template("chrome.action.setBadgeText({ text: {text} })")]
    public static extern Task SetBadgeText(string text);

    [Template("chrome.action.setBadgeBackgroundColor({ color: {color} })")]
    public static extern Task SetBadgeColor(string color);

    [Template("chrome.action.setTitle({ title: {title} })")]
    public static extern Task SetTitle(string title);
}

[External]
[Name("chrome.i18n")]
public static class ChromeI18n
{
    /// <summary>Empty for a key that the catalogue lacks.</summary>
    public static extern string GetMessage(string key);
}
