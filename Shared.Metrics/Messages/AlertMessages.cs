using Tracker.Metrics.Alerts;
using Transpiler.Interop;

namespace Tracker.Metrics.Messages;

[ObjectLiteral]
public sealed record GetAlerts : IRequest<Inbox>
{
    public const string Name = "GET_ALERTS";

    public string Type { get; init; } = Name;
}

/// <param name="Alerts">Newest first.</param>
[ObjectLiteral]
public sealed record Inbox(Alert[] Alerts, QueueStatus Webhook);

/// <param name="Failure">Why the last attempt failed.</param>
[ObjectLiteral]
public sealed record QueueStatus(int Waiting, double? NextAt, string? Failure, double? LastSentAt);

/// <summary>Marks one alert as read or, without an id, all.</summary>
[ObjectLiteral]
public sealed record ReadAlerts(string? Id) : IRequest<Done>
{
    public const string Name = "READ_ALERTS";

    public string Type { get; init; } = Name;
}

/// <summary>Sends a message at once, and is refused with the reason if that fails.</summary>
[ObjectLiteral]
public sealed record TestWebhook : IRequest<Done>
{
    public const string Name = "TEST_WEBHOOK";

    public string Type { get; init; } = Name;
}
