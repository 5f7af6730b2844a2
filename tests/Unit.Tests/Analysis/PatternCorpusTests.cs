using Tracker.Metrics.Calendar;
using Tracker.Metrics.Patterns;
using Tracker.Metrics.Posts;

namespace Tracker.Tests.Analysis;

/// <summary>Measures the rates that docs/formulas.md gives, on real accounts whose views are shuffled.</summary>
public sealed class PatternCorpusTests
{
    private const int Shuffles = 10;

    private static readonly Questions InVietnam = new(_ => Duration.FromHours(7));

    private List<Video[]> _accounts = [];

    [OneTimeSetUp]
    public void ReadAccounts() => _accounts = [.. RealStatistics.Accounts()];

    [Test]
    public void With_nothing_to_find_few_questions_get_a_finding()
    {
        var reports = Shuffled(_accounts).Select(posts => PatternSearch.Report(posts, InVietnam)).ToList();
        foreach (var question in new[] { Questions.Day, Questions.Time, Questions.Length, Questions.Hashtag })
        {
            bool IsFinding(Pattern pattern) => pattern.Question == question && pattern.Verdict != Verdicts.Unclear;
            var share = reports.Average(report => report.Patterns.Any(IsFinding) ? 1 : 0);
            TestContext.Out.WriteLine($"{question}: {share:P1} of {reports.Count}");
            Assert.That(share, Is.InRange(0.005, 0.05), question);
        }
    }

    [TestCase(60, 0.2)]
    [TestCase(100, 0.45)]
    [TestCase(200, 0.7)]
    public void A_hashtag_that_doubles_a_fifth_of_the_posts_is_found(int posts, double least)
    {
        var random = new Random(2);
        Video[] Planted(Video[] account)
        {
            var chosen = Enumerable.Range(0, posts).OrderBy(_ => random.Next()).Take(posts / 5).ToHashSet();
            Video Doubled(Video post) =>
                post with
                {
                    Views = post.Views * 2,
                    Hashtags = [.. post.Hashtags!, "planted"],
                };
            return [.. account.Select((post, index) => chosen.Contains(index) ? Doubled(post) : post)];
        }

        var latest = _accounts.Where(account => account.Length >= posts).Select(account => account[^posts..]);
        var reports = Shuffled(latest).Select(account => PatternSearch.Report(Planted(account), InVietnam)).ToList();
        var share = reports.Average(report =>
            report.Patterns.Any(pattern => pattern is { Name: "planted", Verdict: Verdicts.Better }) ? 1 : 0
        );
        TestContext.Out.WriteLine($"{posts} posts: {share:P1} of {reports.Count}");
        Assert.That(share, Is.GreaterThan(least));
    }

    [Test]
    public void Recent_posts_seldom_differ_from_earlier_ones_by_chance()
    {
        var forms = Shuffled(_accounts).Select(RecentForm.Of).OfType<RecentForm>().ToList();
        var share = forms.Average(form => form.Verdict == Verdicts.Unclear ? 0 : 1);
        TestContext.Out.WriteLine($"recent form: {share:P1} of {forms.Count}");
        Assert.That(share, Is.InRange(0.005, 0.05));
    }

    private static IEnumerable<Video[]> Shuffled(IEnumerable<Video[]> accounts)
    {
        var random = new Random(1);
        foreach (var account in accounts.SelectMany(account => Enumerable.Repeat(account, Shuffles)))
        {
            var views = account.Select(post => post.Views).ToArray();
            random.Shuffle(views);
            yield return [.. account.Select((post, index) => post with { Views = views[index] })];
        }
    }
}
