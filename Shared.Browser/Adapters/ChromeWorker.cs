using Tracker.Browser.Bindings;
using Tracker.Metrics.Json;
using Tracker.Metrics.Messaging;

namespace Tracker.Browser.Adapters;

public sealed class ChromeWorker : IBackground
{
    // Not through Relay, which the content script would then have to carry.
    public const string NoAnswer = "Tracker's service worker did not answer.";

    public bool IsGone => ChromeRuntime.Id is null;

    public async Task<TReply> Ask<TReply>(IRequest<TReply> request, object? attachment = null)
        where TReply : class
    {
        var reply = await Send(request, attachment) ?? throw new InvalidOperationException(NoAnswer);
        return reply.Text("error") is { } reason
            ? throw new InvalidOperationException(reason)
            : reply.Trusted<TReply>();
    }

    private static async Task<JsonValue?> Send(object request, object? attachment)
    {
        try
        {
            return await MessageWire.Send(request, attachment);
        }
        catch (Exception)
        {
            // Chrome stopped the worker midway.
            return null;
        }
    }
}
