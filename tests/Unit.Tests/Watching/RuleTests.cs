using Tracker.Harness.StandIn;
using Tracker.Metrics.Alerts;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Import;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Posts;
using Tracker.Metrics.Settings;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Watching;

public sealed class RuleTests : AlertFixture
{
    private const string Passed = "A post by @kiln.room passed 10,000 views";

    [Test]
    public void Passing_a_number_of_views_fires_once_across_restarts_falls_and_repeats()
    {
        SeeViews(9000, 11_000, 11_000);
        Worker.Restart();
        SeeViews(9500, 12_000);
        Assert.That(Titles, Is.EqualTo(new[] { Passed }));
    }

    [Test]
    public void Of_several_thresholds_passed_at_once_only_the_highest_fires()
    {
        SeeViews(9000, 150_000, 160_000);
        Assert.That(Titles, Is.EqualTo(new[] { "A post by @kiln.room passed 100,000 views" }));
    }

    [Test]
    public void A_rounded_count_has_to_be_past_with_its_whole_range()
    {
        SeeViews(9000, 10_020);
        Assert.That(Titles, Is.Empty);
        Tab().StudioList(new MadeUpPost(PostA, 10_020));
        Assert.That(Titles, Is.EqualTo(new[] { Passed }));
    }

    [Test]
    public void A_first_visit_fires_nothing_even_when_a_finer_count_follows()
    {
        See(Kiln, new(PostA, 10_020), new(PostB, 5_000_000));
        See(Loom, Aged(PostC, 1));
        Tab().StudioList(new MadeUpPost(PostA, 10_020));
        Worker.Pass(Duration.FromHours(3));
        Assert.That(Titles, Is.Empty);
    }

    [Test]
    public void An_import_fires_nothing_and_neither_does_the_first_visit_after_an_old_one()
    {
        void Import(string id, double daysAgo, double views) =>
            Worker.Get(
                new ImportFindings(
                    new("file", Now)
                    {
                        Posts =
                        [
                            new(
                                id,
                                Now - Duration.FromDays(daysAgo),
                                Encounter.Opened,
                                new(Kiln.Id, null),
                                [new(views, 1)]
                            ),
                        ],
                    }
                )
            );
        Import(PostA, 90, 500);
        Import(PostB, 0.2, 500);
        Import(PostB, 0.1, 50_000);
        SeeViews(50_000);
        Assert.That(Titles, Is.Empty);
    }

    [TestCase(AlertRule.OwnAccounts, "kiln")]
    [TestCase(AlertRule.WatchedAccounts, "loom")]
    [TestCase("id:6900000000000000002", "loom")]
    [TestCase(AlertRule.AllAccounts, "kiln loom")]
    public void A_rule_covers_only_its_accounts(string accounts, string expected)
    {
        Only(RuleKinds.Views, 100, accounts);
        foreach (var views in new[] { 50, 150 })
        {
            See(Kiln, new MadeUpPost(PostA, views));
            See(Loom, new MadeUpPost(PostB, views));
        }

        Assert.That(string.Join(" ", Titles.Select(title => title.Split('@', '.')[1])), Is.EqualTo(expected));
    }

    [TestCase(5, 2999, 0)]
    [TestCase(5, 3100, 1)]
    [TestCase(4, 9000, 0)]
    public void A_post_takes_off_against_enough_others_at_the_same_age(int peers, long views, int alerts)
    {
        Only(RuleKinds.TakingOff, 3);
        See(Kiln, [.. Enumerable.Range(1, peers).Select(id => Aged($"{id}", 2, 1000))]);
        var post = Aged(PostA, 2 - 2 / 60.0);
        See(Kiln, post with { Views = 100 });
        See(Kiln, post with { Views = views - 30 });
        See(Kiln, post with { Views = views });
        Assert.That(Titles, Has.Length.EqualTo(alerts).And.All.EndsWith("is taking off"));
    }

    [TestCase(6, 1, 0)]
    [TestCase(6, 0.6, 0)]
    [TestCase(0.1, 1, 0)]
    [TestCase(24, 6, 0)]
    [TestCase(1.1, 1, 1)]
    [TestCase(5, 6, 1)]
    public void A_post_is_compared_only_with_others_read_near_its_age(double peersHours, double hours, int alertsOfHit)
    {
        // Every post follows one curve, which is steep at first, and the hit has five times as much.
        static long Usual(double hours) => (long)(9000 * hours / (hours + 0.5));
        Only(RuleKinds.TakingOff, 3);
        See(Kiln, [.. Enumerable.Range(1, 8).Select(id => Aged($"{id}", peersHours, Usual(peersHours)))]);
        var (ordinary, hit) = (Aged(PostA, hours, 100), Aged(PostB, hours, 100));
        See(Kiln, ordinary, hit);
        See(Kiln, ordinary with { Views = Usual(hours) }, hit with { Views = 5 * Usual(hours) });
        Assert.That(
            Worker.Get(new GetAlerts()).Alerts.Select(alert => alert.PostId),
            Is.EqualTo(Enumerable.Repeat(PostB, alertsOfHit))
        );
    }

    [TestCase(20, 1)]
    [TestCase(120, 0)]
    public void An_average_over_a_long_absence_is_not_what_is_gaining_now(double hoursAway, int gainers)
    {
        var post = Aged(PostA, 1, 100);
        See(Kiln, post);
        Worker.Clock.Advance(Duration.FromHours(hoursAway));
        See(Kiln, post with { Views = 9000 });
        Assert.That(Worker.Get(new GetGainers(Kiln.Handle)).Fastest, Has.Length.EqualTo(gainers));
    }

    [Test]
    public void The_digest_says_how_few_days_a_change_of_followers_covers()
    {
        Set(new() { WeeklyDigest = true, AlertRules = [] });
        foreach (var followers in new[] { 900, 912 })
        {
            Worker.Pass(Duration.FromDays(1));
            See(Loom with { Followers = followers }, new MadeUpPost(PostA, 1));
        }

        Worker.Pass(Duration.FromDays(6));
        Assert.That(Worker.Get(new GetAlerts()).Alerts.Single().Text, Does.Contain("+12 followers in 1 of its 7 days"));
    }

    [Test]
    public void Followers_fire_at_round_numbers_and_once_for_a_drop()
    {
        foreach (var followers in new[] { 900, 990, 1010, 995, 1010, 980, 950 })
            See(Kiln with { Followers = followers }, new MadeUpPost(PostA, 1));
        Assert.That(
            Titles,
            Is.EqualTo(new[] { "@kiln.room passed 1,000 followers", "@kiln.room is losing followers" })
        );
    }

    [Test]
    public void Neighbouring_rounded_counts_are_no_drop()
    {
        foreach (var followers in new[] { 1_150_001, 1_149_999 })
            See(Kiln with { Followers = followers }, new MadeUpPost(PostA, 1));
        Assert.That(Titles, Is.Empty);
    }

    [Test]
    public void Engagement_fires_when_it_falls_and_not_again_while_it_stays_low()
    {
        void Publish(int first, int count, long likes)
        {
            See(
                Kiln,
                [
                    .. Enumerable
                        .Range(first, count)
                        .Select(id => Aged($"{id}", 1000 - id * 10, 1000) with { Likes = likes }),
                ]
            );
            Worker.Pass(Duration.FromHours(2));
        }

        Publish(1, 20, 97);
        Assert.That(Titles, Is.Empty);
        Publish(21, 5, 47);
        Publish(26, 1, 40);
        Assert.That(
            Worker.Get(new GetAlerts()).Alerts.Single().Text,
            Does.Contain("≈5% over its latest 5 posts, and ≈10% over the 20 before")
        );
    }

    [Test]
    public void A_watched_account_fires_for_a_new_post_and_not_for_an_old_one_scrolled_to()
    {
        See(Loom, Aged(PostA, 5));
        Worker.Pass(Duration.FromDays(1));
        var fresh = Aged(PostB, 2);
        See(Loom, fresh, Aged(PostC, 40));
        See(Loom, fresh);
        Assert.That(
            Worker.Get(new GetAlerts()).Alerts.Select(alert => (alert.Title, alert.PostId)),
            Is.EqualTo(new[] { ("@loom.room has posted", PostB) })
        );
    }

    [Test]
    public void An_unseen_account_fires_once_for_each_absence()
    {
        Worker.Pass(Duration.FromDays(20));
        Tab().SignIn(Kiln);
        Worker.Pass(Duration.FromDays(6));
        Assert.That(Titles, Is.EqualTo(new[] { "No new numbers for @kiln.room in 7 days" }));
        Worker.Pass(Duration.FromDays(2));
        Assert.That(Titles, Has.Length.EqualTo(2));
    }

    [Test]
    public void The_digest_comes_on_monday_morning_in_the_users_zone()
    {
        Worker.Clock.ZoneOffset = Duration.FromHours(2);
        Set(new() { WeeklyDigest = true, AlertRules = [] });
        Worker.Pass(Duration.FromDays(6));
        Tab().SignIn(Kiln).DailyViews([.. Enumerable.Repeat<double?>(100, 8), .. Enumerable.Repeat<double?>(150, 6)]);
        Worker.Pass(Duration.FromDays(3));
        var digest = Worker.Get(new GetAlerts()).Alerts.Single();
        Assert.That(
            (digest.At.ToIso()[..13], digest.Text),
            Is.EqualTo(("2026-09-28T07", "@kiln.room: 900 views in 6 known days, +50% on the week before"))
        );
    }

    [Test]
    public void An_invalid_rule_is_refused() =>
        Assert.That(() => Only(RuleKinds.FollowerDrop, 101), Throws.Exception.Message.Contain("'alertRules' must be"));
}
