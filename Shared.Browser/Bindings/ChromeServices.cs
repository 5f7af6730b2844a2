using Tracker.Metrics.Calendar;
using Tracker.Metrics.Json;
using Transpiler.Interop;

namespace Tracker.Browser.Bindings;

[External]
[Name("chrome.alarms")]
public static class ChromeAlarms
{
    public static extern Task<Alarm?> Get(string name);

    public static extern Task Create(string name, AlarmTimes times);

    public static extern Task Clear(string name);

    [Template("chrome.alarms.onAlarm.addListener({listener})")]
    public static extern void OnAlarm(Action<Alarm> listener);
}

[ObjectLiteral]
public sealed record Alarm(string Name, Moment ScheduledTime);

[ObjectLiteral]
public sealed record AlarmTimes(Moment When, double PeriodInMinutes);

[External]
[Name("chrome.permissions")]
public static class ChromePermissions
{
    public static extern Task<bool> Contains(PermissionSet wanted);

    /// <summary>Works only while a click is being handled.</summary>
    public static extern Task<bool> Request(PermissionSet wanted);

    public static extern Task Remove(PermissionSet unwanted);

    [Template("chrome.permissions.onAdded.addListener({listener})")]
    public static extern void OnAdded(Action listener);

    [Template("chrome.permissions.onRemoved.addListener({listener})")]
    public static extern void OnRemoved(Action listener);
}

[ObjectLiteral]
public sealed record PermissionSet(string[] Permissions, string[] Origins);

[External]
public static class ChromeDownloads
{
    /// <summary>Chrome's setting “Ask where to save each file” opens a dialog all the same.</summary>
    [Template("chrome.downloads.download({ url: {url}, filename: {path}, saveAs: false })")]
    public static extern Task<int> Start(string url, string path);

    [Template("chrome.downloads.search({ id: {id} })")]
    public static extern Task<Download[]> Find(int id);

    [Template("chrome.downloads.search({ url: {url} })")]
    public static extern Task<Download[]> FindFrom(string url);
}

[ObjectLiteral]
public sealed record Download(int Id, string State, string? Error);

[External]
[Name("chrome.offscreen")]
public static class ChromeOffscreen
{
    public static extern Task CreateDocument(OffscreenPage page);

    public static extern Task CloseDocument();

    [Template("chrome.runtime.getContexts({ contextTypes: ['OFFSCREEN_DOCUMENT'] })")]
    public static extern Task<object[]> Open();
}

[ObjectLiteral]
public sealed record OffscreenPage(string Url, string[] Reasons, string Justification);

[External]
[Name("chrome.notifications")]
public static class ChromeNotifications
{
    public static extern Task Create(string id, NotificationOptions options);

    public static extern Task Clear(string id);

    public static extern Task<string> GetPermissionLevel();

    /// <summary>An object whose keys are the ids.</summary>
    public static extern Task<JsonValue?> GetAll();

    [Template("chrome.notifications.onClicked.addListener({listener})")]
    public static extern void OnClicked(Action<string> listener);
}

[ObjectLiteral]
public sealed record NotificationOptions(string Type, string IconUrl, string Title, string Message);

[External]
public static class ChromeWebRequest
{
    [Template("chrome.webRequest.onHeadersReceived.addListener({listener}, { urls: [{url}] }, ['responseHeaders'])")]
    public static extern void Listen(Action<ResponseDetails> listener, string url);

    [Template("chrome.webRequest.onHeadersReceived.removeListener({listener})")]
    public static extern void StopListening(Action<ResponseDetails> listener);
}

[ObjectLiteral]
public sealed record ResponseDetails(ResponseHeader[] ResponseHeaders);

[ObjectLiteral]
public sealed record ResponseHeader(string Name, string? Value);
