using Tracker.Browser.Bindings;
using Tracker.Metrics.Json;
using static Tracker.Browser.Bindings.Globals;

namespace Tracker.Content.Tapping;

/// <summary>
/// The composition root of page-tap.js, which runs in TikTok's own world. It never looks at a request: it learns the
/// address from the reply, so no kind of body and no other wrapper can trip it.
/// </summary>
public sealed class PageTap
{
    private string[] _pathEnds = [];

    public static void Start()
    {
        if (Document.DispatchEvent(new CustomEvent(TapProtocol.Arrived, null)))
            new PageTap().Install();
    }

    private static void Forward(TappedReply reply) => Document.DispatchEvent(new CustomEvent(TapProtocol.Reply, reply));

    private static async Task ReadXhr(XmlHttpRequest request)
    {
        var (url, status, body, wasParsed) = (request.ResponseUrl, request.Status, request.Response, request.ResponseType == "json");
        if (request.ResponseType != "document")
            Forward(new(url, status, wasParsed ? JsonValue.Write(body) : body as string ?? await new Response(body).Text(), wasParsed));
    }

    private void Install()
    {
        Document.AddEventListener(TapProtocol.Arrived, second => second.PreventDefault());
        Document.AddEventListener(TapProtocol.Paths, sent => _pathEnds = ((CustomEvent)sent).Detail?.Trusted<string[]>() ?? []);
        Document.DispatchEvent(new CustomEvent(TapProtocol.Ready, null));

        // The page gets the derived promise, so a rejection that it ignores is still reported as unhandled.
        Window.Fetch = Window.Fetch.Intercept((fetch, receiver, arguments) => fetch.Apply<Promise<Response>>(receiver, arguments).Then(response =>
        {
            _ = Copy(response.Url, async () => Forward(new(response.Url, response.Status, await response.Clone().Text(), false)));
            return response;
        }));

        // One listener for all, so a request object that is used again is not copied twice.
        Action<Event> onChange = changed =>
        {
            // A cast, not a type test: the page may have replaced the global XMLHttpRequest.
            var request = (XmlHttpRequest)changed.Target;
            if (request.ReadyState == XmlHttpRequest.Done)
                _ = Copy(request.ResponseUrl, () => ReadXhr(request));
        };
        XmlHttpRequest.Prototype.Send = XmlHttpRequest.Prototype.Send.Intercept((send, receiver, arguments) =>
        {
            (receiver as EventTarget)?.AddEventListener("readystatechange", onChange);
            return send.Apply<object?>(receiver, arguments);
        });
    }

    private async Task Copy(string url, Func<Task> read)
    {
        try
        {
            var path = url.Split('?')[0];
            if (_pathEnds.Any(end => path.EndsWith(end, StringComparison.Ordinal) || path.EndsWith(end + "/", StringComparison.Ordinal)))
                await read();
        }
        catch (Exception)
        {
            // The page aborted the reply. Nothing that happens here may reach the page.
        }
    }
}
