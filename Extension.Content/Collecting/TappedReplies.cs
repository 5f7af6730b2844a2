using Tracker.Browser.Adapters;
using Tracker.Browser.Bindings;
using Tracker.Content.Page;
using Tracker.Content.Tap;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Collecting;
using Tracker.Metrics.Json;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Readers;
using Tracker.Metrics.Readers.Parsing;
using static Tracker.Browser.Bindings.Globals;

namespace Tracker.Content.Collecting;

/// <summary>
/// The content script's end of the page tap. The page can forge and flood these events, so they are limited, and read
/// like any input.
/// </summary>
internal sealed class TappedReplies(Lifetime lifetime, AwaitedReplies awaited, PageWatcher watcher)
{
    private const int MostInSecond = 200;

    private Moment _secondBegan;
    private int _inSecond;
    private int _reportedDrops;
    private string? _body;

    public int Taken { get; private set; }

    public int Dropped { get; private set; }

    public void Listen()
    {
        Document.AddEventListener(TapProtocol.Coming, sent => awaited.Begin(((CustomEvent)sent).Detail?.AsNumber ?? 0));
        Document.AddEventListener(TapProtocol.Body, sent => _body = ((CustomEvent)sent).Detail?.AsText);
        Document.AddEventListener(TapProtocol.Reply, sent => Limited(() => Take(((CustomEvent)sent).Detail)));
        Document.AddEventListener(TapProtocol.Ready, _ => Limited(AnnouncePaths));
        lifetime.AtEnd(() => Announce(TapProtocol.Paths, []));
        AnnouncePaths();
    }

    private static void Announce(string kind, IEnumerable<ReplySource> sources) =>
        Document.DispatchEvent(
            new CustomEvent(kind, PageValues.Share(sources.Select(source => source.PathEnd).ToArray()))
        );

    private void AnnouncePaths()
    {
        Announce(TapProtocol.Paths, ReplySources.All);
        Announce(TapProtocol.BlobPaths, []);
    }

    private void Take(JsonValue? reply)
    {
        // The tap of an earlier release has the text inside.
        var body = reply.Text("text") ?? _body;
        _body = null;
        var serial = reply.Number("serial") ?? 0;
        if (
            Url.Parse(reply.Text("url") ?? "") is not { } url
            || !url.Hostname.EndsWith(".tiktok.com", StringComparison.Ordinal)
            || ReplySources.Find(url.Pathname) is not { } source
            || body is not { } text
        )
        {
            awaited.End(serial);
            return;
        }

        Taken++;
        string[]? Pair(string name) => url.Parameter(name) is { } value ? [name, value] : null;
        string[][] pairs = [.. ReplySources.QueryNames.Select(Pair).OfType<string[]>()];
        var at = awaited.BegunAt(serial);
        var hasExactDigits = reply.Flag("wasParsed") != true;
        if (reply.Number("status") is not (>= 200 and < 300))
        {
            watcher.TakeReply(new(source.Name, at) { Outcome = Outcome.Refused });
        }
        else if (text.Length > GuardedJson.MaxBytes)
        {
            watcher.TakeReply(new(source.Name, at) { Outcome = Outcome.TooLarge });
        }
        else if (source.Read is { } read)
        {
            watcher.TakeReply(ReplySources.Read(source.Name, read, [], text, at, hasExactDigits));
        }
        else
        {
            var request = new ReadReply(url.Pathname, pairs, null, at, hasExactDigits);
            watcher.WhenReady(needsOwner: !source.IsPublicList, () => _ = LeaveToWorker(source, request, text, serial));
            return;
        }

        awaited.End(serial);
    }

    private async Task LeaveToWorker(ReplySource source, ReadReply request, string text, double serial)
    {
        await (source.IsPublicList ? watcher.Collect(request, text) : watcher.ReadInWorker(request, text));
        awaited.End(serial);
    }

    private void Limited(Action take) =>
        lifetime.Run(() =>
        {
            if ((Now - _secondBegan).Abs() >= Duration.FromSeconds(1))
            {
                _secondBegan = Now;
                _inSecond = 0;
            }

            if (++_inSecond <= MostInSecond)
                take();
            else if (Dropped++ == _reportedDrops)
                SetTimeout(() => lifetime.Run(ReportDrops), Duration.FromSeconds(1));
        });

    private void ReportDrops()
    {
        watcher.TakeReply(
            new(SourceNames.PageTap, Now) { Outcome = Outcome.Flooded, Skipped = Dropped - _reportedDrops }
        );
        _reportedDrops = Dropped;
    }
}
