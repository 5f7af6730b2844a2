using Tracker.Metrics.Messages;

namespace Tracker.Metrics.Analysis;

/// <param name="Lift">The group's median views ÷ the account's.</param>
public sealed record Ranked(string Name, Derived Lift);

/// <summary>Ranks hashtags, sounds and lengths against the account's median, over its settled posts.</summary>
public sealed class Rankings(IEnumerable<Video> posts)
{
    public const int FewestInGroup = 3;

    private readonly List<Video> _settled = [.. posts.Where(post => post.IsSettled())];

    public Derived AccountMedian => _settled.MedianViews(Outliers.Fewest);

    public List<Ranked> Hashtags() => Rank(post => (post.Hashtags ?? []).Select(tag => (tag, "#" + tag)));

    // By id, since thousands of sounds are titled "original sound".
    public List<Ranked> Sounds() => Rank(post => post.Sound is { } sound ? [(sound.Id, sound.Title ?? sound.Id)] : []);

    public List<Ranked> Lengths() => Rank(post => post is { Photo: not true, DurationSeconds: { } seconds } ? [(LengthName(seconds), LengthName(seconds))] : []);

    private static string LengthName(double seconds) => seconds switch
    {
        < 15 => "Under 15 s",
        < 30 => "15 to 30 s",
        < 60 => "30 to 60 s",
        < 180 => "1 to 3 min",
        _ => "3 min or more",
    };

    private List<Ranked> Rank(Func<Video, IEnumerable<(string Key, string Name)>> groupsOf)
    {
        var overall = AccountMedian;
        return
        [
            .. _settled.SelectMany(post => groupsOf(post).Select(group => (Group: group, Post: post)))
                .GroupBy(member => member.Group.Key)
                .Select(group => (group.First().Group.Name, Median: group.Select(member => member.Post).ToList().MedianViews(FewestInGroup)))
                .Select(group => new Ranked(group.Name, overall.Multiple(group.Median.Value, group.Median.IsApproximate) with { Basis = group.Median.Basis }))
                .Where(ranked => ranked.Lift.Value is not null)
                .OrderByDescending(ranked => ranked.Lift.Value),
        ];
    }
}
