using Tracker.Browser.Adapters;
using Tracker.Metrics.Messages;

namespace Tracker.Content.Delivering;

/// <summary>Sends to the worker until it acknowledges. Merging ignores repeats, so sending twice is safe.</summary>
public sealed class Outbox(IBackground worker, IClock clock)
{
    private const double FirstWaitMs = 500;
    private const double LongestWaitMs = 30_000;

    // Bounds the tab's memory while nothing can be saved. The user has a notice by then.
    private const int MostRetrying = 2000;

    private int _retrying;

    public int Waiting { get; private set; }

    public async Task Send(IRequest<Done> request)
    {
        Waiting++;
        for (var wait = FirstWaitMs; !worker.IsGone && !await TrySend(request) && _retrying < MostRetrying; wait = Math.Min(wait * 2, LongestWaitMs))
        {
            _retrying++;
            await clock.Delay(wait);
            _retrying--;
        }

        Waiting--;
    }

    private async Task<bool> TrySend(IRequest<Done> request)
    {
        try
        {
            await worker.Ask(request);
            return true;
        }
        catch (Exception)
        {
            // The worker logs its own failures; a worker that was stopped midway has none to log.
            return false;
        }
    }
}
