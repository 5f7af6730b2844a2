using Tracker.Browser.Bindings;
using Tracker.Metrics.Covers;

namespace Tracker.Browser.Adapters;

/// <summary>The optional permissions, each asked for by the feature that needs it.</summary>
public static class OptionalAccess
{
    public static PermissionSet ForBackups => new(["downloads", "offscreen"], []);

    public static PermissionSet ForCovers => new([], CoverHosts.Origins);
}
