namespace Tracker.Metrics.Calendar;

/// <summary>
/// Judges stored times by the clock. One that lies ahead was taken while a clock was wrong, and must not outrank
/// what is read now.
/// </summary>
public sealed record Present(Moment Now)
{
    // Clocks of two computers, or one before and after it is set, differ by this much with nothing wrong.
    private static Duration Tolerance => Duration.FromMinutes(5);

    // 2^44 lies above every time, and dividing by a power of two loses no digit.
    private const double UndatingFactor = 17_592_186_044_416;

    public static bool IsUndated(Moment at) => at.UnixMs < 1;

    /// <summary>The time that an undated one had.</summary>
    public static Moment Redated(Moment undated) => new(undated.UnixMs * UndatingFactor);

    /// <summary>
    /// Stands for the time of counts from a file that has no date. It ranks below even the undated, and never returns.
    /// </summary>
    /// <param name="order">Ranks such times among themselves. Below 2^47.</param>
    public static Moment Timeless(double order) => new((1 + order) / UndatingFactor / UndatingFactor / 8);

    public static bool IsTimeless(Moment at) => at.UnixMs > 0 && IsUndated(Redated(at));

    public bool IsAhead(Moment at) => at > Now + Tolerance;

    /// <summary>
    /// A time that lies ahead becomes undated: a fraction, which ranks below every real time and still holds the
    /// original, in case it is today's clock that is wrong.
    /// </summary>
    public Moment Rank(Moment at) => IsAhead(at) ? new(at.UnixMs / UndatingFactor) : at;

    /// <summary>For a time that is shown rather than ranked.</summary>
    public Moment AtLatestNow(Moment at) => IsAhead(at) ? Now : at;

    /// <summary>When something happened, or null if that time cannot be right.</summary>
    public Moment? IfPast(Moment? at) => at is { } known && IsAhead(known) ? null : at;
}
