using Tracker.Browser.Bindings;
using Tracker.Metrics.Json;

namespace Tracker.Browser.Adapters;

/// <summary>
/// Chrome clones this extension's messages, so that a long text can cross without being escaped. All else keeps the
/// meaning that it has in JSON. Tracker's own scripts send and get JSON text, which is also faster than cloning many
/// small objects.
/// </summary>
public static class MessageWire
{
    /// <summary>Null if nothing answered.</summary>
    public static async Task<JsonValue?> Send(object request, object? attachment)
    {
        object?[] packed = [JsonValue.Write(request), attachment];
        return (await ChromeRuntime.SendMessage(packed))?.AsText is { } reply ? JsonValue.Parse(reply) : null;
    }

    /// <param name="answer">Gets the request and its attachment. Returns null to leave it to another listener.</param>
    public static void Listen(Func<JsonValue?, string?, MessageSender, Task<object>?> answer) =>
        ChromeRuntime.OnMessage(
            (message, sender, reply) =>
            {
                var parts = message?.AsArray ?? [];
                var packedText = parts.Length == 2 ? parts[0]?.AsText : null;
                var request = Parse(packedText ?? JsonValue.Write(message));
                var attachment = packedText is null ? null : parts[1]?.AsText;
                if (answer(request, attachment, sender) is not { } answering)
                    return false;

                _ = Reply(answering, isPacked: packedText is not null, reply);
                return true;
            }
        );

    private static async Task Reply(Task<object> answering, bool isPacked, Action<object?> reply)
    {
        var text = JsonValue.Write(await answering);
        reply(isPacked ? text : JsonValue.Parse(text));
    }

    private static JsonValue? Parse(string text)
    {
        try
        {
            return JsonValue.Parse(text);
        }
        catch (Exception)
        {
            return null;
        }
    }
}
