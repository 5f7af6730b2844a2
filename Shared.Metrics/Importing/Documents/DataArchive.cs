using System.Text.RegularExpressions;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Importing.Cells;
using Tracker.Metrics.Json;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observing;
using Tracker.Metrics.Readers;

namespace Tracker.Metrics.Importing.Documents;

/// <summary>
/// TikTok's "Download your data". It also holds messages and contact details, so only the posts' times and likes and the
/// profile's counts are taken. Its posts have no id, and are matched with tracked ones by their time.
/// </summary>
public sealed class DataArchive(string? handle, Count?[] profile, List<(double? At, Count? Likes)> posts) : IImport
{
    private static readonly Regex TextPart = new(@"(?:^|/)(?:(?:Videos|Posts)/(?:Videos|Posts?)|Profile/Profile[^/]*)\.txt\z");
    private static readonly Regex JsonPart = new(@"(?:^|/)user_data[^/]*\.json\z");
    private static readonly Regex Field = new(@"^([A-Za-z() ]+): ?([^\r]*)");

    public Clues Clues => new(AccountRef.Normalize(handle), null);

    public static bool IsTextPart(string path) => TextPart.IsMatch(path);

    public static bool IsJsonPart(string path) => JsonPart.IsMatch(path);

    public static DataArchive? FromJson(JsonValue? root)
    {
        var list = root.At("Post").At("Posts") ?? root.At("Video").At("Videos");
        var profile = (root.At("Profile").At("Profile Info") ?? root.At("Profile").At("Profile Information")).At("ProfileMap");
        return list is null && profile is null ? null : new(
            profile.Text("userName"),
            CountArrays.ForAccount(profile.ExactCount("followerCount"), profile.ExactCount("followingCount"), profile.ExactCount("likesReceived")),
            [.. list.Items("VideoList").Select(post => (MomentOf(post.Text("Date")), post.ExactCount("Likes")))]);
    }

    /// <summary>The archive's lists of liked and watched videos have dates and links too, but no likes.</summary>
    public static DataArchive? FromText(string text)
    {
        var (posts, last) = (new List<(double? At, Count? Likes)>(), new Dictionary<string, string>());
        Count? CountOf(string name) => Count.Exact(Digits.Parse(last.GetValueOrDefault(name) ?? ""));
        foreach (var field in text.Split('\n').Select(line => Field.Match(line)).Where(field => field.Groups[1].Value is "Date" or "Like(s)" or "Like(s) Received" or "Username"))
        {
            last[field.Groups[1].Value] = field.Groups[2].Value.Trim();
            if (field.Groups[1].Value == "Like(s)")
                posts.Add((MomentOf(last.GetValueOrDefault("Date")), CountOf("Like(s)")));
        }

        return posts.Count == 0 && CountOf("Like(s) Received") is null ? null : new(last.GetValueOrDefault("Username"), CountArrays.ForAccount(likes: CountOf("Like(s) Received")), posts);
    }

    public ImportPlan Plan(ImportContext context)
    {
        var plan = new ImportPlan("TikTok's data archive", context);
        var account = AccountRef.Of(null, handle);
        foreach (var moment in posts.Select(post => post.At).OfType<double>())
            plan.Cover(Days.Containing(moment));
        var guess = plan.Preview.DayGuess = DayGuesses.OfUndated(plan.Preview.LastDay, context);
        var at = context.StartOf(guess.Day);
        plan.Preview.MatchesKnownPosts = posts.Count > 0;
        plan.Preview.UsesGivenAccount = account is null;
        if (profile.AnyKnown() || account is not null)
            plan.Accounts.Add(new(account, at, Encounter.Opened, profile));

        var ids = PostMatching.Match([.. posts.Select(post => post.At / 1000)], [.. context.KnownPosts.Where(post => post.Account == (account ?? context.Owner)?.Handle)]);
        plan.Preview.Rows = posts.Count;
        for (var index = 0; index < posts.Count; index++)
        {
            if (posts[index] is not { At: { } posted, Likes: { } likes })
                plan.Skip(index + 1, "It has no date, or no likes.");
            else if (ids[index] is { } id)
                plan.Posts.Add(new(id, Math.Max(at, Math.Min(posted, context.Now)), Encounter.Opened, account, CountArrays.ForPost(likes: likes)));
            else
                plan.Skip(index + 1, "The archive gives no post ids, and no tracked post has this time. Scroll through your posts in Studio, then import it again.");
        }

        return plan;
    }

    private static double? MomentOf(string? text) => new DateText(text ?? "").Numeric(DateOrder.YearFirst)?.Moment;
}
