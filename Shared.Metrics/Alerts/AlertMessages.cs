using Tracker.Metrics.Messaging;
using Transpiler.Interop;

namespace Tracker.Metrics.Alerts;

[ObjectLiteral]
public sealed record GetAlerts : IRequest<Inbox>
{
    public static RequestName<GetAlerts, Inbox> Name => new("GET_ALERTS");

    public string Type { get; init; } = Name.Text;
}

/// <param name="Alerts">Newest first.</param>
[ObjectLiteral]
public sealed record Inbox(Alert[] Alerts, QueueStatus Webhook);

/// <summary>Marks one alert as read or, without an id, all.</summary>
[ObjectLiteral]
public sealed record ReadAlerts(string? Id) : IRequest<Done>
{
    public static RequestName<ReadAlerts, Done> Name => new("READ_ALERTS");

    public string Type { get; init; } = Name.Text;
}

/// <summary>Sends a message at once, and is refused with the reason if that fails.</summary>
[ObjectLiteral]
public sealed record TestWebhook : IRequest<Done>
{
    public static RequestName<TestWebhook, Done> Name => new("TEST_WEBHOOK");

    public string Type { get; init; } = Name.Text;
}
