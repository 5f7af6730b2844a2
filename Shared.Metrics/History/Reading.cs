using Tracker.Metrics.Calendar;
using Tracker.Metrics.Numbers;
using Transpiler.Interop;

namespace Tracker.Metrics.History;

/// <summary>Counts at a moment.</summary>
[ObjectLiteral]
public sealed record Reading(Moment At, Count?[] Counts);
