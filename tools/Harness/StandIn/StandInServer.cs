using System.Collections.Concurrent;
using System.Net;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;

namespace Tracker.Harness.StandIn;

/// <summary>An HTTPS server on loopback that answers in TikTok's place, with whatever it is told to.</summary>
public sealed class StandInServer : IAsyncDisposable
{
    private static readonly Lazy<X509Certificate2> Certificate = new(CreateCertificate);

    private readonly ConcurrentDictionary<string, RequestDelegate> _routes = new();
    private readonly WebApplication _application;

    private StandInServer()
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder
            .WebHost.UseKestrelCore()
            .ConfigureKestrel(server =>
                server.Listen(IPAddress.Loopback, 0, endpoint => endpoint.UseHttps(Certificate.Value))
            );
        _application = builder.Build();
        _application.Run(Answer);
    }

    public int Port => new Uri(_application.Urls.Single()).Port;

    public ConcurrentQueue<string> RequestedPaths { get; } = [];

    public static async Task<StandInServer> Start()
    {
        var server = new StandInServer();
        await server._application.StartAsync();
        return server;
    }

    /// <param name="address">A path or a URL. Its query is ignored, and a last part <c>*</c> stands for any.</param>
    public void Route(string address, RequestDelegate answer) =>
        _routes[Uri.UnescapeDataString(new Uri(new("https://www.tiktok.com"), address).AbsolutePath)] = answer;

    public void Page(string address, string html, int status = 200) => Route(address, context =>
        {
            context.Response.StatusCode = status;
            return Write(context, "text/html", html);
        });

    public void Page(string address, Func<HttpRequest, string> html) =>
        Route(address, context => Write(context, "text/html", html(context.Request)));

    public void Reply(string address, string json) => Reply(address, _ => json);

    public void Reply(string address, Func<HttpRequest, string> json) =>
        Route(address, context => Write(context, "application/json", json(context.Request)));

    public void Redirect(string address, string target) => Route(address, context =>
        {
            context.Response.Redirect(target, permanent: true);
            return Task.CompletedTask;
        });

    /// <summary>Takes requests, answers each with the status for its number, and returns their bodies.</summary>
    public ConcurrentQueue<string> Receive(string address, Func<int, int> status, string? retryAfter = null)
    {
        var bodies = new ConcurrentQueue<string>();
        Route(address, async context =>
        {
            using var reader = new StreamReader(context.Request.Body);
            bodies.Enqueue(await reader.ReadToEndAsync());
            context.Response.StatusCode = status(bodies.Count);
            context.Response.Headers.RetryAfter = retryAfter;
        });
        return bodies;
    }

    public void Clear()
    {
        _routes.Clear();
        RequestedPaths.Clear();
    }

    public ValueTask DisposeAsync() => _application.DisposeAsync();

    private static Task Write(HttpContext context, string type, string body)
    {
        context.Response.ContentType = type + "; charset=utf-8";
        return context.Response.WriteAsync(body);
    }

    private static X509Certificate2 CreateCertificate()
    {
        using var key = RSA.Create(2048);
        using var signed = new CertificateRequest(
            "CN=stand-in",
            key,
            HashAlgorithmName.SHA256,
            RSASignaturePadding.Pkcs1
        ).CreateSelfSigned(DateTimeOffset.UtcNow.AddDays(-1), DateTimeOffset.UtcNow.AddDays(1));

        // Windows serves TLS only with a key that has been through an import.
        return X509CertificateLoader.LoadPkcs12(signed.Export(X509ContentType.Pkcs12), null);
    }

    private Task Answer(HttpContext context)
    {
        var path = context.Request.Path.Value ?? "";
        RequestedPaths.Enqueue(path);
        context.Response.Headers.CacheControl = "no-store";
        context.Response.Headers.AccessControlAllowOrigin = "*";
        var folder = path[..(path.LastIndexOf('/') + 1)];
        if ((_routes.GetValueOrDefault(path) ?? _routes.GetValueOrDefault(folder + "*")) is { } answer)
            return answer(context);
        context.Response.StatusCode = StatusCodes.Status404NotFound;
        return Task.CompletedTask;
    }
}
