using Transpiler.Interop;

namespace Tracker.Browser.Bindings;

[External]
[Import("@jridgewell/trace-mapping", "TraceMap")]
public sealed class TraceMap
{
    public extern TraceMap(string json);
}

[External]
[Import("@jridgewell/trace-mapping")]
public static class TraceMapping
{
    public static extern SourcePlace OriginalPositionFor(TraceMap map, BundlePlace place);
}

/// <param name="Line">From 1.</param>
/// <param name="Column">From 0.</param>
[ObjectLiteral]
public sealed record BundlePlace(double Line, double Column);

[ObjectLiteral]
public sealed record SourcePlace(string? Source, double? Line);
