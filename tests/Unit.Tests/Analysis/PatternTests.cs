using Tracker.Harness.StandIn;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Patterns;
using Tracker.Metrics.Posts;
using Tracker.Tests.Collecting;
using static Tracker.Tests.Analysis.Made;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Analysis;

public sealed class PatternTests : WorkerFixture
{
    private static readonly Questions InUtc = new(_ => Duration.Zero);

    [TestCase(0, 0.5)]
    [TestCase(1.959964, 0.025)]
    [TestCase(3.719016, 0.0001)]
    public void The_normal_tail_matches_its_tables(double z, double tail) =>
        Assert.That(NormalCurve.UpperTail(z), Is.EqualTo(tail).Within(1e-7));

    [Test]
    public void A_group_that_did_better_is_named_with_its_lift_and_so_is_its_opposite()
    {
        var posts = Enumerable
            .Range(4, 60)
            .Select(day => Post(day % 3 == 0 ? 1999 : 999, day) with { Photo = day % 3 == 0 });
        var kinds = Asked(posts, Questions.Kind);
        Assert.That(
            kinds.Select(kind => (kind.Name, kind.Verdict, Math.Round(kind.Lift, 6), kind.Posts, kind.Others)),
            Is.EqualTo(new[] { ("photo", Verdicts.Better, 2, 20, 40), ("video", Verdicts.Worse, 0.5, 40, 20) })
        );
        Assert.That(kinds[1].Mirrors(kinds[0]));
    }

    [Test]
    public void One_hit_does_not_carry_its_hashtag()
    {
        var posts = Enumerable
            .Range(4, 60)
            .Select(day => Tagged(day == 30 ? 1e9 : 100 + day * 37 % 50, day, day % 6 == 0));
        Assert.That(
            Asked(posts, Questions.Hashtag).Single(),
            Has.Property("Lift").GreaterThan(2).And.Property("Verdict").EqualTo(Verdicts.Unclear)
        );
    }

    [Test]
    public void A_hashtag_that_came_into_use_as_the_account_grew_gets_no_credit()
    {
        var posts = Enumerable
            .Range(4, 200)
            .Select(day =>
                Tagged(Math.Round(1e6 * Math.Pow(0.98, day)) * (1 + day * 7 % 13), day, day % 10 < (day < 104 ? 8 : 2))
            );
        Assert.That(Asked(posts, Questions.Hashtag).Single().Verdict, Is.EqualTo(Verdicts.Unclear));
    }

    [Test]
    public void A_sure_but_small_difference_is_not_named() =>
        Assert.That(
            Asked(
                    Enumerable.Range(4, 200).Select(day => Tagged(day % 2 == 0 ? 1100 : 1000, day, day % 2 == 0)),
                    Questions.Hashtag
                )
                .Single()
                .Verdict,
            Is.EqualTo(Verdicts.Unclear)
        );

    [Test]
    public void Young_hidden_and_undescribed_posts_count_on_neither_side()
    {
        var settled = Enumerable.Range(4, 19).Select(day => Tagged(day % 2 == 0 ? 9000 : 10, day, day % 2 == 0));
        Video[] others =
        [
            Tagged(9000, 1, true),
            Tagged(9000, 40, true) with
            {
                Private = true,
            },
            Post(10, 41) with
            {
                Hashtags = null,
            },
        ];
        Assert.That(Asked([.. settled, .. others], Questions.Hashtag), Is.Empty);
        Assert.That(
            Asked([.. settled, Tagged(10, 42, false)], Questions.Hashtag).Single().Verdict,
            Is.EqualTo(Verdicts.Better)
        );
    }

    [Test]
    public void The_worker_asks_in_the_user_s_time_zone()
    {
        // Sundays at 23:00 UTC are Monday mornings in Tokyo.
        Worker.Clock.ZoneOffset = Duration.FromHours(9);
        var aSunday = Day.FromIso("2026-01-04")!.Value;
        MadeUpPost OnDay(int day) =>
            new($"{day + 1}", day % 7 == 0 ? 5000 : 500 + day)
            {
                PostedAt = (aSunday + day).Number * 86_400L + 23 * 3600,
            };
        Tab().SignIn(Kiln, [.. Enumerable.Range(0, 70).Select(OnDay)]);

        var report = Worker.Get(new GetPatterns(Kiln.Handle));
        Assert.That(
            report
                .Patterns.Where(pattern => pattern.Verdict == Verdicts.Better)
                .Select(pattern => (pattern.Question, pattern.Name, pattern.Posts)),
            Is.EqualTo(new[] { ("day", "Monday", 10) })
        );
        Assert.That(report.PostsByTime[0], Is.EqualTo(new[] { 0, 0, 10, 0, 0, 0, 0, 0 }));
        Assert.That(Worker.Get(new GetPatterns("nobody")).Patterns, Is.Empty);
    }

    [TestCase(3, Verdicts.Better)]
    [TestCase(1.05, Verdicts.Unclear)]
    [TestCase(0.3, Verdicts.Worse)]
    public void Recent_posts_are_set_against_earlier_ones(double lift, string verdict)
    {
        var form = RecentForm.Of(
            Enumerable.Range(0, 60).Select(index => Post((1000 + index % 10 * 50) * (index < 10 ? lift : 1), 4 + index))
        )!;
        Assert.That((form.Verdict, form.Recent.Count, form.Earlier.Count), Is.EqualTo((verdict, 10, 30)));
    }

    private static Video Tagged(double views, double daysOld, bool hasTag) =>
        Post(views, daysOld) with
        {
            Hashtags = hasTag ? ["tag"] : [],
        };

    private static List<Pattern> Asked(IEnumerable<Video> posts, string question) =>
        [.. PatternSearch.Report(posts, InUtc).Patterns.Where(pattern => pattern.Question == question)];
}
