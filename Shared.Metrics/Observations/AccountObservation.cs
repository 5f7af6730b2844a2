using Tracker.Metrics.Calendar;
using Tracker.Metrics.Numbers;
using Transpiler.Interop;

namespace Tracker.Metrics.Observations;

/// <summary>
/// What one source said about an account. Without <paramref name="Account"/> it is about the one signed in.
/// </summary>
[ObjectLiteral]
public sealed record AccountObservation(AccountRef? Account, Moment At, Encounter Encounter, Count?[] Counts)
{
    public string? Nickname { get; init; }

    /// <summary>Set where the source says so. A private account still shows its counts.</summary>
    public bool? IsPublic { get; init; }
}
