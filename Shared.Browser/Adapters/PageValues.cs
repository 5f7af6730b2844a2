using Tracker.Browser.Bindings;

namespace Tracker.Browser.Adapters;

public static class PageValues
{
    /// <summary>
    /// Firefox lets no page read an object of a content script's, so there the page gets a copy. This cannot ask
    /// <see cref="BrowserKind"/>: a script that has outlived its extension calls it too.
    /// </summary>
    public static object Share(object value) => Globals.HasCloneInto ? Globals.CloneInto(value, Globals.Window) : value;
}
