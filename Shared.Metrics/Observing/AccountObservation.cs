using Tracker.Metrics.Numbers;
using Transpiler.Interop;

namespace Tracker.Metrics.Observing;

/// <summary>What one source said about an account. Without <paramref name="Account"/> it is about the one signed in.</summary>
[ObjectLiteral]
public sealed record AccountObservation(AccountRef? Account, double At, Encounter Encounter, Count?[] Counts)
{
    public string? Nickname { get; init; }
}
