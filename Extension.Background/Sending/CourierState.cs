using Tracker.Background.Scheduling;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Json;
using Transpiler.Interop;

namespace Tracker.Background.Sending;

/// <summary>How sending to one address has gone. It is stored after each attempt.</summary>
/// <param name="Failures">In a row.</param>
[ObjectLiteral]
public sealed record CourierState(string Url, int Failures, Moment NextAt, string? Failure, Moment? LastSentAt)
{
    public Moment Since { get; init; }

    public Stretch? Displaced { get; init; }

    /// <summary>When what waits began to fail, or the epoch.</summary>
    public Moment FailingSince { get; init; }

    /// <summary>The sum of the waits since then. Unlike the clock, it cannot jump.</summary>
    public Duration FailingMs { get; init; }

    /// <summary>Whether the last answer found fault with the body.</summary>
    public bool WasRejected { get; init; }

    public bool WasRedirected { get; init; }

    /// <summary>Whether the user has been told of these failures.</summary>
    public bool IsReported { get; init; }

    public static CourierState Fresh(string url) => new(url, 0, Moment.Epoch, null, null);

    public static CourierState From(JsonValue? stored, Moment now) =>
        new CourierState(
            stored.Text("url") ?? "",
            (int)(stored.Number("failures") ?? 0),
            Moment.Epoch,
            stored.Text("failure"),
            new Present(now).IfPast(stored.Time("lastSentAt"))
        )
        {
            FailingSince = stored.Time("failingSince") ?? Moment.Epoch,
            FailingMs = Duration.FromMilliseconds(stored.Number("failingMs") ?? 0),
            WasRejected = stored.Flag("wasRejected") == true,
            WasRedirected = stored.Flag("wasRedirected") == true,
            IsReported = stored.Flag("isReported") == true,
        }.With(Wait.From(stored, "nextAt", now));

    public Wait Waiting() => new(Since, NextAt, Displaced);

    public CourierState With(Wait wait) =>
        this with
        {
            Since = wait.Since,
            NextAt = wait.Until,
            Displaced = wait.Displaced,
        };

    /// <summary>For how long attempts have failed since something was queued.</summary>
    public Duration FailedFor(Moment queuedAt) => FailingMs - Duration.Max(Duration.Zero, queuedAt - FailingSince);

    /// <summary>
    /// Which of some bodies to try. After a rejection it is another, so that one cannot block the rest.
    /// </summary>
    public int Turn(int bodies) => WasRejected ? Failures % bodies : 0;
}
