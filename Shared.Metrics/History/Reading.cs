using Tracker.Metrics.Numbers;
using Transpiler.Interop;

namespace Tracker.Metrics.History;

/// <summary>Counts at a moment, in Unix milliseconds.</summary>
[ObjectLiteral]
public sealed record Reading(double At, Count?[] Counts);
