using Tracker.Browser.Adapters;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Json;
using Tracker.Metrics.Messaging;

namespace Tracker.Content.Delivery;

/// <summary>Sends to the worker until it acknowledges. Merging ignores repeats, so sending twice is safe.</summary>
/// <param name="leave">Hands messages to the <see cref="ILocker"/>.</param>
/// <param name="isLoading">
/// A page that is closed before it has loaded gets no warning, so it leaves a copy of each.
/// </param>
internal sealed class Outbox(IBackground worker, IClock clock, Action<LeftMessage[]> leave, Func<bool> isLoading)
{
    // Bounds the tab's memory while nothing can be saved. The user has a notice by then.
    private const int MostRetrying = 2000;

    // Well within the locker's 10 MB, at two bytes a letter.
    private const int MostLeftLetters = 3_000_000;

    private readonly Dictionary<int, Unanswered> _unanswered = [];
    private int _sent;
    private int _retrying;

    private static Duration FirstWait => Duration.FromMilliseconds(500);

    private static Duration LongestWait => Duration.FromSeconds(30);

    public int Waiting => _unanswered.Count;

    /// <summary>Call as the page is left, when no answer will come any more.</summary>
    public void LeaveUnanswered() => Leave(_unanswered.Values, isCertain: true);

    /// <summary>Null if it had to give up.</summary>
    /// <param name="ifLeft">
    /// Gives the request that stores the same data, or null. It is told whether the page is being left for certain.
    /// </param>
    public async Task<TReply?> Send<TReply>(
        IRequest<TReply> request,
        Func<bool, object?> ifLeft,
        string? attachment = null
    )
        where TReply : class
    {
        var serial = _sent++;
        _unanswered[serial] = new(ifLeft, attachment);
        if (isLoading() && !worker.IsGone)
            Leave([_unanswered[serial]], isCertain: false);
        var reply = await TrySend(request, attachment);
        var wait = FirstWait;
        while (reply is null && !worker.IsGone && _retrying < MostRetrying)
        {
            _retrying++;
            await clock.Delay(wait);
            _retrying--;
            wait = Duration.Min(wait * 2, LongestWait);
            reply = await TrySend(request, attachment);
        }

        _unanswered.Remove(serial);
        return reply;
    }

    private async Task<TReply?> TrySend<TReply>(IRequest<TReply> request, object? attachment)
        where TReply : class
    {
        try
        {
            return worker.IsGone ? null : await worker.Ask(request, attachment);
        }
        catch (Exception)
        {
            // The worker logs its own failures; a worker that was stopped midway has none to log.
            return null;
        }
    }

    private void Leave(IEnumerable<Unanswered> messages, bool isCertain)
    {
        var parcel = new List<LeftMessage>();
        var room = MostLeftLetters;
        foreach (var message in messages)
        {
            if (message.IfLeft(isCertain) is not { } request)
                continue;
            var left = new LeftMessage(JsonValue.Write(request), message.Attachment);
            var letters = left.Request.Length + (left.Attachment?.Length ?? 0);
            if (letters > room)
                continue;
            room -= letters;
            parcel.Add(left);
        }

        if (parcel.Count > 0)
            leave([.. parcel]);
    }

    private sealed record Unanswered(Func<bool, object?> IfLeft, string? Attachment);
}
