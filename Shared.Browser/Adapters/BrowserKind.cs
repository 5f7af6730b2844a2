using Tracker.Browser.Bindings;

namespace Tracker.Browser.Adapters;

/// <summary>All browsers run the same scripts. docs/browsers.md lists where their adapters part.</summary>
public static class BrowserKind
{
    public static bool IsFirefox => ChromeRuntime.GetUrl("").StartsWith("moz-extension:", StringComparison.Ordinal);
}
