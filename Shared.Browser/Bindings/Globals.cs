using Tracker.Metrics.Calendar;
using Transpiler.Interop;

namespace Tracker.Browser.Bindings;

[External]
[GlobalMethods]
public static class Globals
{
    public static extern HtmlDocument Document { get; }

    public static extern BrowserWindow Window { get; }

    public static extern EventTarget Self { get; }

    public static extern Url Location { get; }

    [Template("Date.now()")]
    public static extern Moment Now { get; }

    /// <summary>When the navigation to this page began.</summary>
    [Template("performance.timeOrigin")]
    public static extern Moment TimeOrigin { get; }

    [Template("performance.getEntriesByType('navigation')[0]")]
    public static extern NavigationTiming? Navigation { get; }

    [Template("Math.random()")]
    public static extern double Random { get; }

    /// <summary>Base 64 of a text whose letters are bytes.</summary>
    public static extern string Btoa(string bytes);

    public static extern Task<Response> Fetch(string url, FetchOptions options);

    [Template("AbortSignal.timeout({wait})")]
    public static extern object AbortAfter(Duration wait);

    public static extern void SetTimeout(Action action, Duration wait);

    public static extern void SetInterval(Action action, Duration wait);

    [Template("new Promise(resolve => setTimeout(resolve, {wait}))")]
    public static extern Task Delay(Duration wait);

    public static extern Style GetComputedStyle(Element element);

    public static extern EventTarget MatchMedia(string query);

    /// <summary>Changes the address without adding a step for Back.</summary>
    [Template("history.replaceState(null, '', {address})")]
    public static extern void ReplaceAddress(string address);

    [Template("navigator.storage.estimate()")]
    public static extern Task<StorageEstimate> EstimateStorage();

    [Template("navigator.language")]
    public static extern string Language { get; }

    [Template("navigator.userAgent")]
    public static extern string UserAgent { get; }

    [Template("performance.memory?.usedJSHeapSize")]
    public static extern double? HeapBytes { get; }

    /// <summary>A global of the content script's own world, which the page cannot see.</summary>
    [Template("globalThis.trackerIsRunning")]
    public static extern Func<bool>? RunningCopy { get; }

    [Template("globalThis.trackerIsRunning = {isRunning}")]
    public static extern void SetRunningCopy(Func<bool> isRunning);

    /// <summary>Another global of that world, by which the content script reaches the badges' script.</summary>
    [Template("globalThis.trackerBadges")]
    public static extern Action<string[]?>? BadgeListener { get; }

    [Template("globalThis.trackerBadges = {listener}")]
    public static extern void SetBadgeListener(Action<string[]?>? listener);

    /// <summary>True only in Firefox's content scripts.</summary>
    [Template("typeof cloneInto === 'function'")]
    public static extern bool HasCloneInto { get; }

    public static extern object CloneInto(object value, BrowserWindow owner);

    [Template("{error}?.name")]
    public static extern string? NameOf(Exception error);

    [Template("{error}?.stack")]
    public static extern string? StackOf(Exception error);

    /// <summary>Raises it as an uncaught error, without stopping.</summary>
    public static extern void ReportError(Exception error);

    [Template("console.debug({line})")]
    public static extern void Print(string line);

    [Template("console.error({error})")]
    public static extern void LogError(Exception error);
}

[External]
public sealed class BrowserWindow : EventTarget
{
    public extern JsFunction Fetch { get; set; }

    public extern double InnerHeight { get; }

    public extern void Close();
}

/// <param name="DeliveryType">Null where the browser does not say, as in Firefox.</param>
[ObjectLiteral]
public sealed record NavigationTiming(string Name, string Type, string? DeliveryType);

[ObjectLiteral]
public sealed record StorageEstimate(double Usage);

[External]
[Name("Date")]
public sealed class LocalDate
{
    public extern LocalDate(Moment at);

    /// <summary>Sunday is 0.</summary>
    public extern int GetDay();

    public extern int GetHours();

    public extern Moment GetTime();

    public static extern Moment Parse(string isoText);

    /// <summary>Minutes west of UTC.</summary>
    public extern double GetTimezoneOffset();
}

[External]
[Name("URL")]
public sealed class Url
{
    public extern string Href { get; }

    public extern string Hash { get; set; }

    public extern string Hostname { get; }

    public extern string Pathname { get; }

    public extern IEnumerable<(string Name, string Value)> SearchParams { get; }

    [Template("{this}.searchParams.get({name})")]
    public extern string? Parameter(string name);

    [Template("URL.parse({url})")]
    public static extern Url? Parse(string url);

    [Name("createObjectURL")]
    public static extern string CreateObjectUrl(Blob blob);

    [Name("revokeObjectURL")]
    public static extern void RevokeObjectUrl(string url);
}

[External]
public sealed class BroadcastChannel : EventTarget
{
    public extern BroadcastChannel(string name);

    public extern void PostMessage(string message);
}

[External]
public sealed class WeakMap<TKey, TValue>
    where TKey : class
    where TValue : class
{
    public extern TValue? Get(TKey key);

    public extern void Set(TKey key, TValue value);
}
