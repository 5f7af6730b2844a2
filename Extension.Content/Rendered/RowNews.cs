using Tracker.Content.Delivering;
using Tracker.Metrics.Json;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observing;

namespace Tracker.Content.Rendered;

public enum Look
{
    /// <summary>At the page as the server sent it, which is no newer than the JSON that came with it.</summary>
    First,
    Change,

    /// <summary>At a page that has had time to settle.</summary>
    Again,
}

/// <summary>What a row showed when it was last read.</summary>
/// <param name="Subject">Null for a row that names no post or account.</param>
/// <param name="Details">All but the counts, as text to compare.</param>
public sealed record RowState(string? Subject, Count?[] Counts, string Details);

/// <summary>
/// Tells which of a row's numbers are news. A page goes on showing, and draws again, numbers that it loaded long ago.
/// Reporting those would date them now and drag a newer count back.
/// </summary>
public static class RowNews
{
    /// <summary>Adds to <paramref name="news"/>, and returns what to remember of the row.</summary>
    public static RowState Add(Findings shown, RowState? before, Look look, TabMemory memory, Findings news)
    {
        var (post, account) = (shown.Posts.FirstOrDefault(), shown.Accounts.FirstOrDefault());
        var state = new RowState(post?.Id ?? TabMemory.SubjectOf(account), post?.Counts ?? account?.Counts ?? [], DetailsOf(shown));
        if (state.Subject is not { } subject)
        {
            news.Skipped += before?.Details == state.Details ? 0 : shown.Skipped;
            return before is { Subject: not null } ? before : state;
        }

        // A recycled row can have its new link before its new numbers.
        var isSameSubject = before?.Subject == subject;
        if (look == Look.Change && before is not null && !isSameSubject && IsUnchanged(before.Counts, state.Counts) && state.Counts.Any(count => count is { Value: > 0 }))
            return before;

        var earlier = memory.CountsOf(subject);
        Count?[] fresh = [.. state.Counts.Select((count, position) =>
            IsNews(count, isSameSubject ? before!.Counts.At(position) : null, [.. earlier.Select(counts => counts.At(position)).OfType<Count>()], look) ? count : null)];
        var addsNothing = isSameSubject ? before!.Details == state.Details : post is { Encounter: Encounter.Passing } && memory.WasOpened(subject);
        if (memory.IsAd(subject) || (!fresh.AnyKnown() && addsNothing))
            return state;

        if (post is not null)
            news.Posts.Add(post with { Counts = fresh });
        if (account is not null)
            news.Accounts.Add(account with { Counts = fresh });
        news.Insights.AddRange(shown.Insights);
        return state;
    }

    private static bool IsNews(Count? count, Count? inSameCell, List<Count> earlierInTab, Look look) =>
        count is not null && (inSameCell is not null ? count != inSameCell : !earlierInTab.Any(earlier => count.Repeats(earlier) || (look == Look.First && !count.AgreesWith(earlier))));

    private static bool IsUnchanged(Count?[] before, Count?[] now) => Enumerable.Range(0, now.Length).All(position => now[position] == before.At(position));

    private static string DetailsOf(Findings shown) =>
        (shown.Posts.FirstOrDefault() is { } post ? $"{post.Author?.Handle} {post.Pinned} {post.Photo} {post.PostedAt} {post.PostedOn} {post.Caption}" : "")
        + (shown.Insights.Count == 0 ? "" : JsonValue.Write(shown.Insights.Select(insight => insight with { At = 0 }).ToArray())) + shown.Skipped;
}
