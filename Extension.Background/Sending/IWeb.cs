using Tracker.Browser.Bindings;
using Tracker.Metrics.Messages;

namespace Tracker.Background.Sending;

/// <param name="Status">0 when there was no answer.</param>
/// <param name="RetryAfter">The header, in seconds or as a date.</param>
public sealed record WebReply(int Status, string Url, string Text, string? RetryAfter)
{
    public bool IsSuccess => Status is >= 200 and < 300;

    public string Problem => Status == 0 ? "There was no answer. The computer may be offline." : $"The server answered with status {Status}.";
}

/// <summary>The only way out to the network. It sends no cookies.</summary>
public interface IWeb
{
    Task<WebReply> Get(string url);

    /// <summary>Follows no redirect, since the user allowed one host only.</summary>
    Task<WebReply> Post(string url, string contentType, string body);

    Task<bool> MayReach(string url);
}

public sealed class BrowserWeb : IWeb
{
    // Chrome stops a worker that waits 30 seconds for an answer.
    private const double PatienceMs = 20_000;

    public Task<WebReply> Get(string url) => Send(url, new() { Credentials = "omit", Cache = "no-store", Signal = Globals.AbortAfter(PatienceMs) });

    public Task<WebReply> Post(string url, string contentType, string body) =>
        Send(url, new() { Method = "POST", Headers = [("Content-Type", contentType)], Body = body, Credentials = "omit", Redirect = "error", Signal = Globals.AbortAfter(PatienceMs) });

    public async Task<bool> MayReach(string url) => Endpoints.OriginOf(url) is { } origin && await ChromePermissions.Contains(new([], [origin]));

    private static async Task<WebReply> Send(string url, FetchOptions options)
    {
        try
        {
            var response = await Globals.Fetch(url, options);
            return new(response.Status, response.Url, await response.Text(), response.Header("Retry-After"));
        }
        catch (Exception)
        {
            return new(0, url, "", null);
        }
    }
}
