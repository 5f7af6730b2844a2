using Tracker.Metrics.Calendar;
using Transpiler.Interop;

namespace Tracker.Metrics.Messaging;

/// <param name="Failure">Why the last attempt failed.</param>
[ObjectLiteral]
public sealed record QueueStatus(int Waiting, Moment? NextAt, string? Failure, Moment? LastSentAt)
{
    /// <summary>Whether the last delivery was answered with a redirect, which was taken for its acceptance.</summary>
    public bool Redirected { get; init; }
}
