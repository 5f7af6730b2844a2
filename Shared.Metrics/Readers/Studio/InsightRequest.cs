using Tracker.Metrics.Json;

namespace Tracker.Metrics.Readers.Studio;

/// <summary>One element of <c>type_requests</c>. The reply states neither its days nor, always, its post.</summary>
public sealed record InsightRequest(string Type, string? PostId, double? Days, double? EndDays, double? Range)
{
    /// <summary>Only range 1 has been seen, on the 7-day view.</summary>
    public int? PeriodDays => Days is { } days and >= 1 and <= 10_000 ? (int)(days - (EndDays ?? 1) + 1) : Range == 1 ? 7 : null;

    public static List<InsightRequest> AllIn(Reply reply) =>
    [
        .. (GuardedJson.Parse(reply.Query.GetValueOrDefault("type_requests") ?? "[]").Value?.AsArray ?? []).Select(request => new InsightRequest(
            request.Text("insigh_type") ?? "", request.Id("aweme_id"), request.Number("days"), request.Number("end_days"), request.Number("range"))),
    ];
}
