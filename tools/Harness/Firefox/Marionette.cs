using System.Globalization;
using System.Net;
using System.Net.Sockets;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Tracker.Harness.Firefox;

/// <summary>
/// Firefox's own remote protocol: WebDriver's commands as JSON, each after its length and a colon. Playwright drives
/// only its own build of Firefox, and Selenium needs a geckodriver, which Debian lacks.
/// </summary>
public sealed class Marionette : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(3);

    private readonly TcpClient _socket = new();
    private int _sent;

    private Marionette() { }

    public static async Task<Marionette> Connect(int port)
    {
        var client = new Marionette();
        await client._socket.ConnectAsync(IPAddress.Loopback, port);

        // Firefox greets first.
        await client.Read();
        return client;
    }

    /// <summary>One command at a time. Returns its result, or throws Firefox's error.</summary>
    public async Task<JsonNode?> Send(string command, object? parameters = null)
    {
        var packet = JsonSerializer.SerializeToUtf8Bytes(new[] { 0, ++_sent, command, parameters ?? new { } });
        await _socket.GetStream().WriteAsync((byte[])[.. Encoding.ASCII.GetBytes($"{packet.Length}:"), .. packet]);
        var reply = await Read();
        if (reply[2] is { } failure)
            throw new InvalidOperationException($"{command}: {failure["error"]}: {failure["message"]}");
        return reply[3] is JsonObject result && result.ContainsKey("value") ? result["value"] : reply[3];
    }

    public void Dispose() => _socket.Dispose();

    private async Task<JsonNode> Read()
    {
        using var timeout = new CancellationTokenSource(Patience);
        async Task<byte[]> Next(int count)
        {
            var bytes = new byte[count];
            await _socket.GetStream().ReadExactlyAsync(bytes, timeout.Token);
            return bytes;
        }

        var length = "";
        while ((char)(await Next(1))[0] is var digit and not ':')
            length += digit;
        return JsonNode.Parse(await Next(int.Parse(length, CultureInfo.InvariantCulture)))!;
    }
}
