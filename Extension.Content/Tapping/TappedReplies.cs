using Tracker.Browser.Bindings;
using Tracker.Metrics.Json;
using Tracker.Metrics.Observing;
using Tracker.Metrics.Readers;
using static Tracker.Browser.Bindings.Globals;

namespace Tracker.Content.Tapping;

/// <summary>The content script's end of the page tap. The page can forge these events, so they are read like any input.</summary>
public static class TappedReplies
{
    public static void Listen(Action<Findings> found)
    {
        Document.AddEventListener(TapProtocol.Reply, sent =>
        {
            if (Read(((CustomEvent)sent).Detail) is { } findings)
                found(findings);
        });
        Document.AddEventListener(TapProtocol.Ready, _ => AnnouncePaths());
        AnnouncePaths();
    }

    private static void AnnouncePaths() => Document.DispatchEvent(new CustomEvent(TapProtocol.Paths, ReplySources.All.Select(source => source.PathEnd).ToArray()));

    private static Findings? Read(JsonValue? reply)
    {
        if (Url.Parse(reply.Text("url") ?? "") is not { } url || !url.Hostname.EndsWith(".tiktok.com", StringComparison.Ordinal)
            || ReplySources.Find(url.Pathname) is not { } source || reply.Text("text") is not { } text)
        {
            return null;
        }

        if (reply.Number("status") is not (>= 200 and < 300))
            return new(source.Name, Now) { Outcome = Outcome.Refused };

        var query = new Dictionary<string, string>();
        foreach (var (name, value) in url.SearchParams)
            query[name] = value;
        return ReplySources.Read(source, query, text, Now, hasExactDigits: reply.Flag("wasParsed") != true);
    }
}
