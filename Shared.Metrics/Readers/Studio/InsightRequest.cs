using Tracker.Metrics.Json;
using Tracker.Metrics.Readers.Parsing;

namespace Tracker.Metrics.Readers.Studio;

/// <summary>One element of <c>type_requests</c>. The reply states neither its days nor, always, its post.</summary>
public sealed record InsightRequest(string Type, string? PostId, double? Days, double? EndDays, double? Range)
{
    /// <summary>Only range 1 has been seen, on the 7-day view.</summary>
    public int? PeriodDays =>
        (Days, Range) switch
        {
            ({ } days and >= 1 and <= 10_000, _) => (int)(days - (EndDays ?? 1) + 1),
            (_, 1) => 7,
            _ => null,
        };

    public static List<InsightRequest> AllIn(Reply reply)
    {
        var requests = GuardedJson.Parse(reply.Query.GetValueOrDefault("type_requests") ?? "[]").Value;
        return [.. (requests?.AsArray ?? []).Select(Of)];
    }

    private static InsightRequest Of(JsonValue? request) =>
        new(
            request.Text("insigh_type") ?? "",
            request.Id("aweme_id"),
            request.Number("days"),
            request.Number("end_days"),
            request.Number("range")
        );
}
