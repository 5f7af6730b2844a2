using Tracker.Metrics.Json;
using Transpiler.Interop;

namespace Tracker.Browser.Bindings;

[External]
[Name("chrome.storage.session")]
public static class SessionStorage
{
    /// <summary>False in Firefox's content scripts.</summary>
    [Template("!!chrome.storage.session")]
    public static extern bool Exists { get; }

    [Template("chrome.storage.session.get(null)")]
    public static extern Task<JsonValue?> GetAll();

    public static extern Task Remove(string key);

    [Template("chrome.storage.session.setAccessLevel({ accessLevel: 'TRUSTED_AND_UNTRUSTED_CONTEXTS' })")]
    public static extern Task OpenToContentScripts();
}
