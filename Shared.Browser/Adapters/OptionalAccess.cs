using Tracker.Browser.Bindings;
using Tracker.Metrics.Covers;

namespace Tracker.Browser.Adapters;

/// <summary>The optional permissions, each asked for by the feature that needs it.</summary>
public static class OptionalAccess
{
    // Firefox throws at the name of a permission that it lacks.
    public static PermissionSet ForBackups =>
        new(BrowserKind.IsFirefox ? ["downloads"] : ["downloads", "offscreen"], []);

    public static PermissionSet ForCovers => new([], CoverHosts.Origins);
}
