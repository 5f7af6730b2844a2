using Tracker.Metrics.Json;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Readers.Parsing;

namespace Tracker.Metrics.Readers.Public;

/// <summary>Reads the general search, which mixes posts with cards of accounts.</summary>
public static class SearchResults
{
    public static void Read(Reply reply)
    {
        if (reply.Body.At("data")?.AsArray is not { } results)
        {
            reply.Findings.Outcome = EmptyReplies.LeavesOutList(reply.Body, "data")
                ? Outcome.Read
                : PublicReplies.WhyEmpty(reply.Body);
            return;
        }

        PublicItem.ReadAll(
            results.Where(result => result.Number("type") == 1).Select(result => result.At("item")),
            reply.Findings,
            Encounter.Passing
        );
        foreach (var card in results.SelectMany(result => result.Items("user_list")))
            ReadCard(card.At("user_info"), reply.Findings);
    }

    private static void ReadCard(JsonValue? user, Findings findings)
    {
        if (AccountRef.Of(user.Id("uid"), user.Text("unique_id")) is not { } account)
        {
            findings.Skipped++;
            return;
        }

        var counts = CountArrays.ForAccount(
            followers: Count.MaybeRounded(user.Number("follower_count")),
            likes: Count.MaybeRounded(user.Number("total_favorited"))
        );
        findings.Accounts.Add(
            new(account, findings.At, Encounter.Passing, counts) { Nickname = user.Words("nickname") }
        );
    }
}
