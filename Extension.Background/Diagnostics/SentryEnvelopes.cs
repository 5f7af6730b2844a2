using Tracker.Background.Messaging;
using Tracker.Background.Sending;
using Tracker.Browser.Bindings;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Diagnostics;
using Tracker.Metrics.Numbers;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Background.Diagnostics;

/// <summary>
/// Only the SDK's wire format is used. Its client would gather breadcrumbs, and its queue would not outlive the worker.
/// </summary>
public static class SentryEnvelopes
{
    public static Parcel Of(string url, List<LoggedError> repeats)
    {
        var dsn = Sentry.MakeDsn(url) ?? throw new RefusedException(Relay("The Sentry DSN is not valid."));
        var error = repeats[^1];
        var frames = error
            .Frames.Select(frame => frame.Split(':'))
            .Reverse()
            .Select(parts => new SentryFrame("app:///" + parts[0], Digits.Parse(parts[1]), Digits.Parse(parts[2])));
        var sent = new SentryEvent(
            UnixTime.Of(error.At),
            "javascript",
            "tracker@" + error.Version,
            new(error.Context, repeats.Count),
            new([new(error.Kind, error.Message, new([.. frames]))])
        )
        {
            EventId = Sentry.Uuid4(),

            // Unless told not to, Sentry records the IP address that a JavaScript event comes from.
            Sdk = new("tracker.javascript", error.Version, new() { InferIp = "never" }),
        };
        return new(
            url,
            Sentry.GetEnvelopeEndpointWithUrlEncodedAuth(dsn),
            "application/x-sentry-envelope",
            Sentry.SerializeEnvelope(Sentry.CreateEventEnvelope(sent, dsn))
        );
    }
}
