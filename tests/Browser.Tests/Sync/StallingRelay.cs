using System.Net;
using System.Net.Sockets;

namespace Tracker.Tests.Sync;

/// <summary>Passes connections on to a server on loopback, and can hold back the rest of an upload.</summary>
internal sealed class StallingRelay : IDisposable
{
    // Enough for the headers and the start of the file.
    private const int BytesPassed = 2000;

    private readonly TcpListener _listener = new(IPAddress.Loopback, 0);
    private readonly int _serverPort;
    private TaskCompletionSource? _stalled;

    public StallingRelay(int serverPort)
    {
        _serverPort = serverPort;
        _listener.Start();
        _ = Accept();
    }

    public int Port => ((IPEndPoint)_listener.LocalEndpoint).Port;

    /// <summary>Completes when part of the next upload has reached the server.</summary>
    public Task StallNextUpload() => (_stalled = new(TaskCreationOptions.RunContinuationsAsynchronously)).Task;

    public void Dispose() => _listener.Dispose();

    private async Task Accept()
    {
        while (true)
            _ = Relay(await _listener.AcceptTcpClientAsync());
    }

    private async Task Relay(TcpClient accepted)
    {
        using var browser = accepted;
        using var server = new TcpClient();
        await server.ConnectAsync(IPAddress.Loopback, _serverPort);
        var (asking, answering) = (browser.GetStream(), server.GetStream());
        await Task.WhenAny(PassRequests(asking, answering), answering.CopyToAsync(asking));
    }

    private async Task PassRequests(Stream browser, Stream server)
    {
        var buffer = new byte[BytesPassed];
        TaskCompletionSource? stalling = null;
        var left = int.MaxValue;
        while (await browser.ReadAsync(buffer) is > 0 and var count)
        {
            if (buffer.AsSpan().StartsWith("PUT "u8) && Interlocked.Exchange(ref _stalled, null) is { } awaited)
                (stalling, left) = (awaited, BytesPassed);
            var passed = Math.Min(count, left);
            await server.WriteAsync(buffer.AsMemory(0, passed));
            left -= passed;
            if (left == 0)
                stalling?.TrySetResult();
        }
    }
}
