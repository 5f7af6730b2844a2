using Tracker.Browser.Bindings;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Messaging;

namespace Tracker.Background.Adapters;

/// <summary>The only way out to the network. It sends no cookies.</summary>
public interface IWeb
{
    Task<WebReply> Get(string url);

    /// <summary>Follows no redirect, which could take the body to a host that the user has not allowed.</summary>
    Task<WebReply> Post(string url, string contentType, string body);

    /// <summary>Follows no redirect. After one, the reply's address is where it leads.</summary>
    Task<WebReply> Peek(string url);

    Task<bool> MayReach(string url);

    /// <summary>For whenever a permission is given or taken away.</summary>
    void ListenForAccess(Action changed);
}

public sealed class BrowserWeb : IWeb
{
    // Chrome stops a worker that waits 30 seconds for an answer.
    private static Duration Patience => Duration.FromSeconds(20);
    private static Duration LocationPatience => Duration.FromSeconds(3);

    public Task<WebReply> Get(string url) =>
        Send(
            url,
            new()
            {
                Credentials = "omit",
                Cache = "no-store",
                Signal = Globals.AbortAfter(Patience),
            }
        );

    public Task<WebReply> Post(string url, string contentType, string body) =>
        Send(
            url,
            new()
            {
                Method = "POST",
                Headers = [("Content-Type", contentType)],
                Body = body,
                Credentials = "omit",
                Redirect = "manual",
                Signal = Globals.AbortAfter(Patience),
            }
        );

    // Scripts cannot see where a redirect leads without following it, but an extension may watch its own requests.
    public async Task<WebReply> Peek(string url)
    {
        var location = new Deferred<string?>();
        Action<ResponseDetails> listener = response =>
            location.Resolve(
                response.ResponseHeaders.FirstOrDefault(header => header.Name.ToLowerInvariant() == "location")?.Value
            );
        ChromeWebRequest.Listen(listener, url);
        try
        {
            // Chrome handles an extension's calls in order, so the listener is in place when this one is answered.
            await MayReach(url);
            var reply = await Send(
                url,
                new()
                {
                    Credentials = "omit",
                    Cache = "no-store",
                    Redirect = "manual",
                    Signal = Globals.AbortAfter(Patience),
                }
            );
            if (reply.Status != WebReply.Redirected)
                return reply;

            Globals.SetTimeout(() => location.Resolve(null), LocationPatience);
            return await location.Promise is { } target ? reply with { Url = target } : new(0, url, "", null);
        }
        finally
        {
            ChromeWebRequest.StopListening(listener);
        }
    }

    public async Task<bool> MayReach(string url) =>
        Endpoints.OriginOf(url) is { } origin && await ChromePermissions.Contains(new([], [origin]));

    public void ListenForAccess(Action changed)
    {
        ChromePermissions.OnAdded(changed);
        ChromePermissions.OnRemoved(changed);
    }

    private static async Task<WebReply> Send(string url, FetchOptions options)
    {
        try
        {
            var response = await Globals.Fetch(url, options);
            var status = response.Type == "opaqueredirect" ? WebReply.Redirected : response.Status;

            // A post has arrived even if the answer to it breaks off.
            var text = options.Body is null ? await response.Text() : await TextOrNothing(response);
            return new(status, response.Url, text, response.Header("Retry-After"))
            {
                RateLimits = response.Header("X-Sentry-Rate-Limits"),
            };
        }
        catch (Exception)
        {
            return new(0, url, "", null);
        }
    }

    private static async Task<string> TextOrNothing(Response response)
    {
        try
        {
            return await response.Text();
        }
        catch (Exception)
        {
            return "";
        }
    }
}
