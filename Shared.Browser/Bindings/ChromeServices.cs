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
public sealed record Alarm(string Name, double ScheduledTime);

[ObjectLiteral]
public sealed record AlarmTimes(double When, double PeriodInMinutes);

[External]
[Name("chrome.permissions")]
public static class ChromePermissions
{
    public static extern Task<bool> Contains(PermissionSet wanted);

    /// <summary>Works only while a click is being handled.</summary>
    public static extern Task<bool> Request(PermissionSet wanted);

    public static extern Task Remove(PermissionSet unwanted);
}

[ObjectLiteral]
public sealed record PermissionSet(string[] Permissions, string[] Origins);

[External]
public static class ChromeDownloads
{
    [Template("chrome.downloads.download({ url: {url}, filename: {path}, saveAs: false })")]
    public static extern Task<int> Start(string url, string path);

    [Template("chrome.downloads.search({ id: {id} })")]
    public static extern Task<Download[]> Find(int id);
}

[ObjectLiteral]
public sealed record Download(string State, string? Error);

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

    [Template("chrome.notifications.onClicked.addListener({listener})")]
    public static extern void OnClicked(Action<string> listener);
}

[ObjectLiteral]
public sealed record NotificationOptions(string Type, string IconUrl, string Title, string Message);
