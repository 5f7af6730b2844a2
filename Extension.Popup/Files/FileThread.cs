using Tracker.Browser.Adapters;
using Tracker.Browser.Bindings;
using Tracker.Metrics.Diagnostics;
using Tracker.Metrics.Json;
using Tracker.Metrics.Messaging;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Texts;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Views.Files;

/// <summary>The page's end of files.js. Starting it is what loads the file libraries.</summary>
public sealed class FileThread
{
    private readonly WebWorker _worker = new("files.js");
    private readonly Turns _turns = new();
    private Deferred<JsonValue>? _awaited;
    private string? _end;

    public FileThread(IBackground background)
    {
        _worker.AddEventListener("message", sent =>
        {
            var news = ((MessageEvent)sent).Data;
            if (news.At("fault") is { } fault)
                ErrorWatch.Send(background, fault.Trusted<LogError>());
            if (news.Number("progress") is { } share)
                Progressed?.Invoke(share);
            else
                _awaited?.Resolve(news);
        });
        _worker.AddEventListener("error", _ =>
            Stop(Say("Tracker's file reader stopped. The file may be too large for this computer's memory."))
        );
        BestEffort.Start(() => Ask(new UseLanguage(Words.Spoken.Code)));
    }

    /// <summary>Gives the share of a file that has been read.</summary>
    public event Action<double>? Progressed;

    public Task<TReply> Ask<TReply>(IRequest<TReply> request)
        where TReply : class =>
        _turns.Take(async () =>
        {
            _awaited = _end is null ? new() : throw new InvalidOperationException(_end);
            _worker.PostMessage(request);
            var news = await _awaited.Promise;
            return news.At("reply") is { } reply
                ? reply.Trusted<TReply>()
                : throw new InvalidOperationException(news.Text("error") ?? "");
        });

    public void Stop(string? reason = null)
    {
        _end = reason ?? Say("Cancelled.");
        _worker.Terminate();
        _awaited?.Reject(new InvalidOperationException(_end));
    }
}
