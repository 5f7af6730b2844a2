using System.Collections.Concurrent;
using System.Xml.Linq;
using Microsoft.AspNetCore.Http;

namespace Tracker.Harness.StandIn;

/// <summary>As much of a WebDAV folder as sync uses, in memory, so that the demo needs no other server.</summary>
public sealed class StandInFolder
{
    public const string Origin = "https://cloud.test/*";
    public const string Url = "https://cloud.test" + Path;

    private const string Path = "/dav/Tracker/";

    private static readonly XNamespace Dav = "DAV:";

    private readonly ConcurrentDictionary<string, byte[]> _files = new();

    public static void Serve(StandInServer server) => server.Route(Path + "*", new StandInFolder().Answer);

    private static XElement Describe(string path, XElement property)
    {
        var found = new XElement(
            Dav + "propstat",
            new XElement(Dav + "prop", property),
            new XElement(Dav + "status", "HTTP/1.1 200 OK")
        );
        return new(Dav + "response", new XElement(Dav + "href", path), found);
    }

    private async Task Answer(HttpContext context)
    {
        var path = context.Request.Path.Value ?? "";
        switch (context.Request.Method)
        {
            case "PROPFIND":
                context.Response.StatusCode = StatusCodes.Status207MultiStatus;
                await context.Response.WriteAsync(Listing().ToString());
                break;
            case "PUT":
                using (var body = new MemoryStream())
                {
                    await context.Request.Body.CopyToAsync(body);
                    _files[path] = body.ToArray();
                }
                break;
            case "GET" when _files.TryGetValue(path, out var file):
                await context.Response.Body.WriteAsync(file);
                break;
            case "DELETE" when _files.TryRemove(path, out _):
                break;
            default:
                context.Response.StatusCode = StatusCodes.Status404NotFound;
                break;
        }
    }

    private XElement Listing() =>
        new(
            Dav + "multistatus",
            Describe(Path, new(Dav + "resourcetype", new XElement(Dav + "collection"))),
            _files.Select(file => Describe(file.Key, new(Dav + "getcontentlength", file.Value.Length)))
        );
}
