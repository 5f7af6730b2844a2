using Tracker.Metrics.Json;
using Tracker.Metrics.Observations;

namespace Tracker.Metrics.Readers.Studio;

public static class StudioStatus
{
    private const double LoginExpired = 8;

    /// <summary>Studio reports errors inside an HTTP 200. Records one and returns true, if the body is one.</summary>
    public static bool RecordFailure(JsonValue? body, Findings findings)
    {
        var code = body.Number("status_code")
            ?? body.Number("statusCode")
            ?? body.At("BaseResp").Number("StatusCode")
            ?? 0;
        if (code == LoginExpired)
            RecordSignedOut(findings);
        else if (code != 0 || body is not { IsObject: true })
            findings.Outcome = code == 0 ? Outcome.NotUnderstood : Outcome.Refused;
        return findings.Outcome != Outcome.Read;
    }

    public static void RecordSignedOut(Findings findings)
    {
        findings.Outcome = Outcome.SignedOut;
        findings.StatedSession = new(null, findings.At);
    }
}
