using Tracker.Background.Messaging;
using Tracker.Browser.Adapters;
using Tracker.Metrics.Collecting;
using Tracker.Metrics.Json;

namespace Tracker.Background.Collecting;

/// <summary>Answers what tabs left in the locker as they closed, as if they had sent it.</summary>
public sealed class LeftMessages(ILocker locker, Router router, Action<Exception> log)
{
    // The locker shares Chrome's 10 MB with the notices, which must still fit while nothing can be saved.
    private const int MostKeptLetters = 2_000_000;

    private readonly Turns _turns = new();

    public void Start()
    {
        locker.Listen(() => _ = Collect());
        _ = Collect();
    }

    private Task Collect() =>
        _turns.Take(async () =>
        {
            try
            {
                await locker.Open();
                await AnswerAll();
            }
            catch (Exception failure)
            {
                log(failure);
            }
        });

    // A parcel that could not be saved stays, for the next arrival or the worker's next start.
    private async Task AnswerAll()
    {
        var keptLetters = 0;
        foreach (var (name, parcel) in (await locker.Parcels()).OrderBy(left => left.Name, StringComparer.Ordinal))
        {
            var isSaved = true;
            foreach (var message in parcel?.AsArray ?? [])
                isSaved = await Answer(message) && isSaved;
            keptLetters += isSaved ? 0 : JsonValue.Write(parcel).Length;
            if (isSaved || keptLetters > MostKeptLetters)
                await locker.Remove(name);
        }
    }

    /// <summary>False if it is worth another try.</summary>
    private async Task<bool> Answer(JsonValue? message)
    {
        var request = GuardedJson.Parse(message.Text("request") ?? "", hasExactDigits: false).Value;
        if (request.Text("type") != Submit.Name.Text && request.Text("type") != CollectReply.Name.Text)
            return true;
        var sender = new Sender(IsExtensionPage: false, Sender.ClosedTab);
        var reply = JsonValue.Parse(JsonValue.Write(await router.Answer(request, sender, message.Text("attachment"))));
        return reply.Text("error") is null && reply.Flag("isSaved") != false;
    }
}
