using Transpiler.Interop;

namespace Tracker.Metrics.Import.Cells;

/// <summary>What a file leaves open, for the user to settle.</summary>
[ObjectLiteral]
public sealed record Question(string Text, string[] Options);
