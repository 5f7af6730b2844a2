using Tracker.Metrics.Calendar;
using Tracker.Metrics.Json;
using Tracker.Metrics.Observations;

namespace Tracker.Metrics.Readers.Parsing;

/// <summary>A parsed reply, the query of the request that it answers, and where a reader puts what it finds.</summary>
public sealed record Reply(JsonValue? Body, Dictionary<string, string> Query, Findings Findings)
{
    /// <summary>TikTok's clock where the reply states it, else ours.</summary>
    public Moment ServerTime =>
        Body.At("extra").Number("now") is { } now and > 1e12 and < 1e13 ? new(now) : Findings.At;
}
