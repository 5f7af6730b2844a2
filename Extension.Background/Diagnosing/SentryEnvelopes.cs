using Tracker.Background.Messaging;
using Tracker.Browser.Bindings;
using Tracker.Metrics.Messages;
using Tracker.Metrics.Numbers;

namespace Tracker.Background.Diagnosing;

/// <summary>Only the SDK's wire format is used. Its client would gather breadcrumbs, and its queue would not outlive the worker.</summary>
public static class SentryEnvelopes
{
    public static (string Target, string ContentType, string Body) Of(string url, List<LoggedError> repeats)
    {
        var (dsn, error) = (Sentry.MakeDsn(url) ?? throw new RefusedException("The Sentry DSN is not valid."), repeats[^1]);
        var frames = error.Frames.Select((frame, depth) => (Parts: frame.Split(':'), Depth: depth)).OrderByDescending(frame => frame.Depth)
            .Select(frame => new SentryFrame("app:///" + frame.Parts[0], Digits.Parse(frame.Parts[1]), Digits.Parse(frame.Parts[2])));
        var sent = new SentryEvent(error.At / 1000, "javascript", "tracker@" + error.Version, new(error.Context, repeats.Count), new([new(error.Kind, error.Message, new([.. frames]))])) { EventId = Sentry.Uuid4() };
        return (Sentry.GetEnvelopeEndpointWithUrlEncodedAuth(dsn), "application/x-sentry-envelope", Sentry.SerializeEnvelope(Sentry.CreateEventEnvelope(sent, dsn)));
    }
}
