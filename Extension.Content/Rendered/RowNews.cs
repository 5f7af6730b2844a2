using Tracker.Content.Delivery;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Json;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observations;

namespace Tracker.Content.Rendered;

internal enum Look
{
    /// <summary>At the page as the server sent it, which is no newer than the JSON that came with it.</summary>
    First,
    Change,

    /// <summary>At a page that has had time to settle.</summary>
    Again,
}

/// <summary>What a row showed when it was last read.</summary>
/// <param name="Subject">Null for a row that names no post or account.</param>
internal sealed record RowState(string? Subject, Count?[] Counts, Findings Shown);

/// <summary>
/// Tells which of a row's numbers are news. A page goes on showing, and draws again, numbers that it loaded long ago.
/// Reporting those would date them now and drag a newer count back.
/// </summary>
internal static class RowNews
{
    /// <summary>Adds to <paramref name="news"/>, and returns what to remember of the row.</summary>
    public static RowState Add(Findings shown, RowState? before, Look look, TabMemory memory, Findings news)
    {
        var post = shown.Posts.FirstOrDefault();
        var account = shown.Accounts.FirstOrDefault();
        var state = new RowState(
            post?.Id ?? TabMemory.SubjectOf(account),
            post?.Counts ?? account?.Counts ?? [],
            shown
        );
        if (state.Subject is not { } subject)
        {
            news.Skipped += HasSameDetails(before, shown) ? 0 : shown.Skipped;
            return before is { Subject: not null } ? before : state;
        }

        // A recycled row can have its new link before its new numbers.
        var isSameSubject = before?.Subject == subject;
        if (
            look == Look.Change
            && before is not null
            && !isSameSubject
            && IsUnchanged(before.Counts, state.Counts)
            && state.Counts.Any(count => count is { Value: > 0 })
        )
        {
            return before;
        }

        var earlier = memory.CountsOf(subject);
        var fresh = new Count?[state.Counts.Length];
        for (var position = 0; position < fresh.Length; position++)
        {
            if (
                state.Counts[position] is { } count
                && IsNews(count, position, isSameSubject ? before!.Counts.At(position) : null, earlier, look)
            )
            {
                fresh[position] = count;
            }
        }

        var addsNothing = isSameSubject
            ? HasSameDetails(before, shown)
            : post is { Encounter: Encounter.Passing } && memory.WasOpened(subject);
        if ((addsNothing && !fresh.AnyKnown()) || memory.IsAd(subject))
            return state;

        if (post is not null)
            news.Posts.Add(post with { Counts = fresh });
        if (account is not null)
            news.Accounts.Add(account with { Counts = fresh });
        news.Insights.AddRange(shown.Insights);
        return state;
    }

    private static bool IsNews(Count count, int position, Count? inSameCell, Count?[][] earlierInTab, Look look) =>
        inSameCell is not null
            ? count != inSameCell
            : !earlierInTab.Any(counts =>
                counts.At(position) is { } earlier
                && (count.Repeats(earlier) || (look == Look.First && !count.AgreesWith(earlier)))
            );

    private static bool IsUnchanged(Count?[] before, Count?[] now) =>
        Enumerable.Range(0, now.Length).All(position => now[position] == before.At(position));

    private static bool HasSameDetails(RowState? before, Findings shown) =>
        before is not null && DetailsOf(before.Shown) == DetailsOf(shown);

    private static string DetailsOf(Findings shown)
    {
        var details = shown.Posts.Select(post =>
            $"{post.Author?.Handle} {post.Pinned} {post.Photo} {post.PostedAt} {post.PostedOn} {post.Caption}"
        );
        var insights = shown.Insights.Select(insight => JsonValue.Write(insight with { At = Moment.Epoch }));
        return string.Concat(details.Concat(insights)) + shown.Skipped;
    }
}
