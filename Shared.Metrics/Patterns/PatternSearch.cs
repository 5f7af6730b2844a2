using Tracker.Metrics.Posts;

namespace Tracker.Metrics.Patterns;

/// <summary>Asks each question of an account's settled posts, and names only what chance does not explain.</summary>
public static class PatternSearch
{
    public const double LeastLift = 1.2;

    // How often a question may get a false finding of each kind. Winners are of more use, so they get most of it.
    private const double FalseBetter = 0.03;
    private const double FalseWorse = 0.005;

    public static PatternReport Report(IEnumerable<Video> posts, Questions questions)
    {
        var settled = posts.Where(post => post.IsSettled()).OrderBy(post => post.PublishedBy()).ToList();
        var answers = questions.All.Select(question => Ask(question, settled)).ToList();
        return new(
            [.. answers.SelectMany(answer => answer.Patterns)],
            [.. answers.Select(answer => answer.Asked)],
            CountByTime(settled, questions)
        );
    }

    private static (AskedQuestion Asked, List<Pattern> Patterns) Ask(PatternQuestion question, List<Video> settled)
    {
        var names = new Dictionary<string, string>();
        var entrants = new List<Entrant>();
        foreach (var post in settled)
        {
            if (question.GroupsOf(post) is not { } groups || post.Views is not { } views)
                continue;

            entrants.Add(new(views, [.. groups.Select(group => group.Key)]));
            foreach (var group in groups)
                names[group.Key] = group.Name;
        }

        var results = RankTest.InRuns(entrants);
        var allClaims = results.Sum(ClaimOf);
        Pattern Describe(GroupResult group) =>
            new(
                question.Name,
                group.Key,
                names[group.Key],
                VerdictOn(group, ClaimOf(group) / allClaims),
                group.Lift,
                group.Posts,
                group.Others
            );

        return (
            new(question.Name, entrants.Count),
            [.. results.Select(Describe).OrderByDescending(group => group.Lift)]
        );
    }

    // Each group that is tested is another chance of a fluke, so they share what a question may get wrong.
    // Large groups get most of it: a small one could seldom pass anyway.
    private static double ClaimOf(GroupResult group) => group.Weight * group.Weight;

    private static string VerdictOn(GroupResult group, double share)
    {
        var chance = group.Chance / share;
        if (group is { Z: > 0, Lift: >= LeastLift } && chance <= FalseBetter)
            return Verdicts.Better;

        return group is { Z: < 0, Lift: <= 1 / LeastLift } && chance <= FalseWorse ? Verdicts.Worse : Verdicts.Unclear;
    }

    private static int[][] CountByTime(List<Video> settled, Questions questions)
    {
        int[][] counts = [.. Enumerable.Range(0, 7).Select(_ => new int[Questions.Blocks])];
        foreach (var post in settled)
        {
            if (questions.SlotOf(post) is var (weekday, block))
                counts[weekday][block]++;
        }

        return counts;
    }
}
