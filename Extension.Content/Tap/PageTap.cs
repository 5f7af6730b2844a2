using Tracker.Browser.Bindings;
using Tracker.Metrics.Json;
using static Tracker.Browser.Bindings.Globals;

namespace Tracker.Content.Tap;

/// <summary>
/// The composition root of page-tap.js, which runs in TikTok's own world. It never looks at a request: it learns the
/// address from the reply, so no kind of body and no other wrapper can trip it.
/// </summary>
public sealed class PageTap
{
    private string[] _pathEnds = [];
    private double _copies;

    public static void Start()
    {
        if (Document.DispatchEvent(new CustomEvent(TapProtocol.Arrived, null)))
            new PageTap().Install();
    }

    private static void Announce(string kind, object? detail) => Document.DispatchEvent(new CustomEvent(kind, detail));

    private static string[] PathsIn(Event sent) => ((CustomEvent)sent).Detail?.Trusted<string[]>() ?? [];

    private static bool IsAmong(string[] pathEnds, string url) =>
        url.Split('?')[0] is var path
        && pathEnds.Any(end =>
            path.EndsWith(end, StringComparison.Ordinal) || path.EndsWith(end + "/", StringComparison.Ordinal)
        );

    private static object BodyOf(XmlHttpRequest request)
    {
        if (request.ResponseType == "json")
            return JsonValue.Write(request.Response);
        return request.Response is string text ? text : new Response(request.Response);
    }

    private void Install()
    {
        Document.AddEventListener(TapProtocol.Arrived, second => second.PreventDefault());
        Document.AddEventListener(TapProtocol.Paths, sent => _pathEnds = PathsIn(sent));
        Announce(TapProtocol.Ready, null);

        // The page gets the derived promise, so a rejection that it ignores is still reported as unhandled.
        Window.Fetch = Window.Fetch.Intercept(
            (fetch, receiver, arguments) =>
                fetch
                    .Apply<Promise<Response>>(receiver, arguments)
                    .Then(response =>
                    {
                        _ = Copy(response.Url, response.Status, wasParsed: false, () => response.Clone());
                        return response;
                    })
        );

        // One listener for all, so a request object that is used again is not copied twice.
        Action<Event> onChange = changed =>
        {
            // A cast, not a type test: the page may have replaced the global XMLHttpRequest.
            var request = (XmlHttpRequest)changed.Target;
            if (request.ReadyState == XmlHttpRequest.Done && request.ResponseType != "document")
                _ = Copy(request.ResponseUrl, request.Status, request.ResponseType == "json", () => BodyOf(request));
        };
        XmlHttpRequest.Prototype.Send = XmlHttpRequest.Prototype.Send.Intercept(
            (send, receiver, arguments) =>
            {
                (receiver as EventTarget)?.AddEventListener("readystatechange", onChange);
                return send.Apply<object?>(receiver, arguments);
            }
        );
    }

    /// <param name="copy">Gives the body as text, or as a response that is not the page's.</param>
    private async Task Copy(string url, int status, bool wasParsed, Func<object> copy)
    {
        try
        {
            if (!IsAmong(_pathEnds, url))
                return;
            var serial = ++_copies;
            var body = copy();
            Announce(TapProtocol.Coming, serial);

            // Text, because a closing tab has no time to read a blob.
            var text = body as string ?? await ((Response)body).Text();
            Announce(TapProtocol.Body, text);
            Announce(TapProtocol.Reply, new TappedReply(url, status, wasParsed, serial));
        }
        catch (Exception)
        {
            // The page aborted the reply. Nothing that happens here may reach the page.
        }
    }
}
