using Tracker.Metrics.Posts;

namespace Tracker.Metrics.Patterns;

/// <summary>An account's latest settled posts against those before them.</summary>
public sealed record RecentForm(List<Video> Recent, List<Video> Earlier, string Verdict)
{
    public const int RecentPosts = 10;

    private const int MostEarlier = 30;
    private const double FalseFindings = 0.04;

    // Earlier posts have had longer to gain views, which alone can make a difference of a quarter.
    private const double LeastLift = 1.3;

    public Derived RecentViews => Recent.MedianViews(1);

    public Derived EarlierViews => Earlier.MedianViews(1);

    public double? Lift => EarlierViews.Value > 0 ? RecentViews.Value / EarlierViews.Value : null;

    /// <summary>Null with too few posts.</summary>
    public static RecentForm? Of(IEnumerable<Video> posts)
    {
        var settled = posts.Where(Outliers.CountsInBaseline).NewestFirst().Take(RecentPosts + MostEarlier).ToList();
        if (settled.Count < 2 * RecentPosts)
            return null;

        var entrants = settled.Select(
            (post, index) => new Entrant(post.Views ?? 0, index < RecentPosts ? ["recent"] : [])
        );
        var form = new RecentForm(settled[..RecentPosts], settled[RecentPosts..], Verdicts.Unclear);
        return RankTest.AsOneRun([.. entrants]) is [{ Chance: <= FalseFindings / 2 } result]
            ? form with
            {
                Verdict = VerdictOn(result.Z, form.Lift),
            }
            : form;
    }

    private static string VerdictOn(double z, double? lift) =>
        (z, lift) switch
        {
            (> 0, >= LeastLift) => Verdicts.Better,
            (< 0, <= 1 / LeastLift) => Verdicts.Worse,
            _ => Verdicts.Unclear,
        };
}
