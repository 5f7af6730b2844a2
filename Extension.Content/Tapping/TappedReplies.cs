using Tracker.Browser.Bindings;
using Tracker.Metrics.Json;
using Tracker.Metrics.Observing;
using Tracker.Metrics.Readers;
using static Tracker.Browser.Bindings.Globals;

namespace Tracker.Content.Tapping;

/// <summary>The content script's end of the page tap. The page can forge and flood these events, so they are limited, and read like any input.</summary>
public sealed class TappedReplies(Lifetime lifetime, Action<Findings> found)
{
    private const int MostInSecond = 200;

    private double _secondBegan;
    private int _inSecond;
    private int _reportedDrops;

    public int Taken { get; private set; }

    public int Dropped { get; private set; }

    public void Listen()
    {
        Document.AddEventListener(TapProtocol.Reply, sent => Limited(() =>
        {
            if (Read(((CustomEvent)sent).Detail) is not { } findings)
                return;
            Taken++;
            found(findings);
        }));
        Document.AddEventListener(TapProtocol.Ready, _ => Limited(AnnouncePaths));
        lifetime.AtEnd(() => Announce([]));
        AnnouncePaths();
    }

    private static void AnnouncePaths() => Announce([.. ReplySources.All.Select(source => source.PathEnd)]);

    private static void Announce(string[] pathEnds) => Document.DispatchEvent(new CustomEvent(TapProtocol.Paths, pathEnds));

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

    private void Limited(Action take) => lifetime.Run(() =>
    {
        if (Math.Abs(Now - _secondBegan) >= 1000)
        {
            _secondBegan = Now;
            _inSecond = 0;
        }

        if (++_inSecond <= MostInSecond)
            take();
        else if (Dropped++ == _reportedDrops)
            SetTimeout(() => lifetime.Run(ReportDrops), 1000);
    });

    private void ReportDrops()
    {
        found(new("Page tap", Now) { Outcome = Outcome.Flooded, Skipped = Dropped - _reportedDrops });
        _reportedDrops = Dropped;
    }
}
