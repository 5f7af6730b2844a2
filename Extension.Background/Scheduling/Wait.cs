using Tracker.Metrics.Calendar;
using Tracker.Metrics.Json;
using Transpiler.Interop;

namespace Tracker.Background.Scheduling;

[ObjectLiteral]
public sealed record Stretch(Moment Since, Moment Until);

/// <summary>A time to stay away from a server, which a wrong clock neither prolongs nor ends for good.</summary>
/// <param name="Displaced">The wait from before the clock may have jumped. It holds again if the clock returns.</param>
[ObjectLiteral]
public sealed record Wait(Moment Since, Moment Until, Stretch? Displaced)
{
    public static Duration Longest => Duration.FromDays(7);

    public static Wait None => new(Moment.Epoch, Moment.Epoch, null);

    /// <param name="untilField">The name that its end is stored under.</param>
    public static Wait From(JsonValue? stored, string untilField, Moment now)
    {
        var until = stored.Time(untilField) ?? Moment.Epoch;
        var other = stored.At("displaced");
        var displaced = other is null
            ? null
            : new Stretch(other.Time("since") ?? Moment.Epoch, other.Time("until") ?? Moment.Epoch);
        if (stored.Time("since") is { } since && until - since <= Longest)
            return new(since, until, displaced);

        // Older releases stored only the end. One that is further off than any wait comes from a wrong clock.
        return new(until > now + Longest ? until : Moment.Min(now, until), until, displaced);
    }

    /// <summary>
    /// A wait that began in the future begins now instead. The result has to be stored if it differs.
    /// </summary>
    public Wait AsOf(Moment now)
    {
        var wait = new Present(now).IsAhead(Since)
            ? new(now, now + Duration.Max(Duration.Zero, Until - Since), new(Since, Until))
            : this;
        return Displaced is { } other && other.Since <= now && other.Until > Moment.Max(now, wait.Until)
            ? new(now, other.Until, null)
            : wait;
    }

    public Wait Next(Moment now, Moment until)
    {
        var mayHaveJumped = now - Until > Duration.FromHours(1) && Until > Moment.Epoch;
        return new(now, until, mayHaveJumped ? new(Since, Until) : Displaced);
    }
}
