using Tracker.Browser.Bindings;
using Tracker.Content.Delivering;
using Tracker.Metrics.Json;
using Tracker.Metrics.Messages;
using Tracker.Metrics.Observing;
using Tracker.Metrics.Readers;
using static Tracker.Browser.Bindings.Globals;

namespace Tracker.Content.Tapping;

/// <summary>The content script's end of the page tap. The page can forge and flood these events, so they are limited, and read like any input.</summary>
public sealed class TappedReplies(Lifetime lifetime, Outbox outbox, Action<Findings> found)
{
    private const int MostInSecond = 200;

    private double _secondBegan;
    private int _inSecond;
    private int _reportedDrops;

    public int Taken { get; private set; }

    public int Dropped { get; private set; }

    public void Listen()
    {
        Document.AddEventListener(TapProtocol.Reply, sent => Limited(() => Take(Read(((CustomEvent)sent).Detail))));
        Document.AddEventListener(TapProtocol.Ready, _ => Limited(AnnouncePaths));
        lifetime.AtEnd(() => Announce([]));
        AnnouncePaths();
    }

    private static void AnnouncePaths() => Announce([.. ReplySources.All.Select(source => source.PathEnd)]);

    private static void Announce(string[] pathEnds) => Document.DispatchEvent(new CustomEvent(TapProtocol.Paths, pathEnds));

    private Findings? Read(JsonValue? reply)
    {
        if (Url.Parse(reply.Text("url") ?? "") is not { } url || !url.Hostname.EndsWith(".tiktok.com", StringComparison.Ordinal)
            || ReplySources.Find(url.Pathname) is not { } source || reply.Text("text") is not { } text)
        {
            return null;
        }

        if (reply.Number("status") is not (>= 200 and < 300))
            return new(source.Name, Now) { Outcome = Outcome.Refused };
        var (query, hasExactDigits) = (new Dictionary<string, string>(), reply.Flag("wasParsed") != true);
        foreach (var (name, value) in url.SearchParams)
            query[name] = value;
        if (source.Read is not null || text.Length > GuardedJson.MaxBytes)
            return ReplySources.Read(source, query, text, Now, hasExactDigits);
        _ = ReadInWorker(new(url.Pathname, [.. query.Where(pair => pair.Key is "type_requests" or "tz_offset").Select(pair => (string[])[pair.Key, pair.Value])], text, Now, hasExactDigits));
        return null;
    }

    private async Task ReadInWorker(ReadReply request)
    {
        var findings = await outbox.Send(request);
        lifetime.Run(() => Take(findings));
    }

    private void Take(Findings? findings)
    {
        if (findings is null)
            return;
        Taken++;
        found(findings);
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
