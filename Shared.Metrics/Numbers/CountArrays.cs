namespace Tracker.Metrics.Numbers;

/// <summary>Positions in a post's array of counts. They are stored, so new ones go at the end.</summary>
public enum PostMetric
{
    Views,
    Likes,
    Comments,
    Shares,
    Saves,
}

/// <summary>Positions in an account's array of counts. They are stored, so new ones go at the end.</summary>
public enum AccountMetric
{
    Followers,
    Following,
    Likes,
    Videos,
}

/// <summary>Arrays of counts in which null, or a missing position, is unknown.</summary>
public static class CountArrays
{
    public static string[] PostNames => ["views", "likes", "comments", "shares", "saves"];

    public static string[] AccountNames => ["followers", "following", "likes", "videos"];

    public static Count?[] ForPost(
        Count? views = null,
        Count? likes = null,
        Count? comments = null,
        Count? shares = null,
        Count? saves = null
    ) => [views, likes, comments, shares, saves];

    public static Count?[] ForAccount(
        Count? followers = null,
        Count? following = null,
        Count? likes = null,
        Count? videos = null
    ) => [followers, following, likes, videos];

    public static Count? At(this Count?[] counts, int position) => position < counts.Length ? counts[position] : null;

    public static Count? Of(this Count?[] counts, PostMetric metric) => counts.At((int)metric);

    public static Count? Of(this Count?[] counts, AccountMetric metric) => counts.At((int)metric);

    public static bool AnyKnown(this Count?[] counts) => counts.Any(count => count is not null);

    public static string[] RoundedNames(this Count?[] counts, string[] names) =>
        [.. names.Where((_, position) => counts.At(position) is { IsRounded: true })];

    public static Count?[] Combine(Count?[] first, Count?[] second, Func<Count?, Count?, Count?> choose)
    {
        var combined = new Count?[Math.Max(first.Length, second.Length)];
        for (var position = 0; position < combined.Length; position++)
            combined[position] = choose(first.At(position), second.At(position));
        return combined;
    }
}
