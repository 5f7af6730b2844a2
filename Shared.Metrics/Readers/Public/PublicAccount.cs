using Tracker.Metrics.Json;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Readers.Parsing;

namespace Tracker.Metrics.Readers.Public;

/// <summary>Reads an account's counts from a profile, or from beside one of its posts.</summary>
public static class PublicAccount
{
    /// <returns>Whether there was an account with counts.</returns>
    public static bool ReadProfile(JsonValue? user, JsonValue? stats, JsonValue? exactStats, Findings findings)
    {
        if (AccountRef.Of(user.Id("id"), user.Text("uniqueId")) is not { } account)
            return false;
        var counts = CountArrays.Combine(
            CountsIn(exactStats, Count.Exact),
            CountsIn(stats, Count.MaybeRounded),
            Prefer
        );

        // A private account shows outsiders 0 posts, and TikTok has sent 0 for "withheld" elsewhere.
        var hasPosts = counts.Of(AccountMetric.Likes) is { Value: > 0 };
        if (counts.Of(AccountMetric.Videos) is { Value: 0 } && (hasPosts || user.Flag("privateAccount") == true))
            counts[(int)AccountMetric.Videos] = null;
        findings.Accounts.Add(
            new(account, findings.At, Encounter.Opened, counts)
            {
                Nickname = user.Words("nickname"),
                IsPublic = !user.Flag("privateAccount"),
            }
        );
        return counts.AnyKnown();
    }

    public static void ReadAuthor(JsonValue? item, AccountRef author, Findings findings, Encounter encounter)
    {
        var counts = CountArrays.Combine(
            CountsIn(item.At("authorStatsV2"), Count.MaybeRounded),
            CountsIn(item.At("authorStats"), Count.MaybeRounded),
            Prefer
        );

        // The author of a post has at least that post, so zeros here are placeholders.
        if (counts.Of(AccountMetric.Videos) is { Value: 0 })
            counts[(int)AccountMetric.Videos] = null;

        // A profile's list says the same beside each of its posts.
        var isRepeat =
            findings.Accounts is [.., var last]
            && last.Account == author
            && last.Encounter == encounter
            && counts.SequenceEqual(last.Counts);
        if (!isRepeat && counts.Any(count => count is { Value: > 0 }))
        {
            findings.Accounts.Add(
                new(author, findings.At, encounter, counts)
                {
                    Nickname = item.At("author").Words("nickname") ?? item.Words("nickname"),
                    IsPublic = !item.At("author").Flag("privateAccount"),
                }
            );
        }
    }

    /// <summary>Takes the first, unless the second says the same more finely.</summary>
    public static Count? Prefer(Count? first, Count? second) => first is null || first.Repeats(second) ? second : first;

    /// <summary>'heart' comes first because 'heartCount' wraps at 32 bits.</summary>
    public static Count?[] CountsIn(JsonValue? stats, Func<double?, Count?> read) =>
        CountArrays.ForAccount(
            read(stats.Number("followerCount")),
            read(stats.Number("followingCount")),
            read(stats.Number("heart")) ?? read(stats.Number("heartCount")),
            read(stats.Number("videoCount"))
        );
}
