using Tracker.Browser.Adapters;
using Tracker.Metrics.Messaging;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Views.Adapters;

/// <summary>Gives the worker's refusals, which are English, in the user's language.</summary>
public sealed class RetellingWorker(IBackground worker) : IBackground
{
    public bool IsGone => worker.IsGone;

    public async Task<TReply> Ask<TReply>(IRequest<TReply> request, object? attachment = null)
        where TReply : class
    {
        try
        {
            return await worker.Ask(request, attachment);
        }
        catch (InvalidOperationException silence) when (silence.Message == ChromeWorker.NoAnswer)
        {
            throw new InvalidOperationException(Say("Tracker's service worker did not answer."));
        }
        catch (InvalidOperationException refusal)
        {
            throw new InvalidOperationException(Retell(refusal.Message));
        }
    }
}
