using Tracker.Harness.StandIn;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Settings;
using Tracker.Metrics.Topics;
using Tracker.Tests.Collecting;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Topics;

public sealed class TopicTests : WorkerFixture
{
    private Topic[] Topics => Worker.Get(new GetTopics()).Topics;

    [Test]
    public void A_hashtag_s_totals_are_exact_however_large()
    {
        SeeHashtag("Clay", 131_198_991_980_184, 9_487_016_238);

        var topic = Topics.Single();
        Assert.That(
            (topic.Kind, topic.Name, topic.Views, topic.Posts),
            Is.EqualTo(("hashtag", "clay", 131_198_991_980_184d, 9_487_016_238d))
        );
        Assert.That(topic.Approximate, Is.Empty);
    }

    [Test]
    public void The_false_zero_of_posts_is_unknown()
    {
        const string Reply = """
            {"challengeInfo":{"challenge":{"id":"1","title":"clay"},"stats":{"videoCount":0,"viewCount":5200000000}}}
            """;
        Tab("/tag/clay").Reply(TopicShapes.HashtagPath, Reply);

        Assert.That((Topics.Single().Views, Topics.Single().Posts), Is.EqualTo((5.2e9, (double?)null)));
        Assert.That(Topics.Single().Approximate, Is.EqualTo(new[] { "views" }));
    }

    [Test]
    public void A_sound_has_no_views_and_rounding_is_not_growth()
    {
        foreach (var posts in new[] { 170_660, 170_740 })
        {
            Tab("/music/hum-7").Reply(TopicShapes.SoundPath, TopicShapes.Sound("7", "Hum", posts));
            Worker.Clock.Advance(Duration.FromDays(2));
        }

        var sound = Topics.Single();
        Assert.That((sound.Id, sound.Name, sound.Views, sound.Posts), Is.EqualTo(("7", "Hum", (double?)null, 170_700)));
        Assert.That((sound.PostsGained.Value, sound.PostsGained.Basis), Is.EqualTo((0, 2)));
    }

    [Test]
    public void The_gain_is_of_the_last_week_and_the_history_is_whole()
    {
        foreach (var day in Enumerable.Range(0, 10))
        {
            SeeHashtag("clay", 1000 + day * 100, 5);
            Worker.Clock.Advance(Duration.FromDays(1));
        }

        var report = Worker.Get(new GetTopic("#Clay"));
        Assert.That((report.Topic.ViewsGained.Value, report.Topic.ViewsGained.Basis), Is.EqualTo((700, 7)));
        Assert.That(report.Views, Has.Length.EqualTo(10));
    }

    [Test]
    public void Under_the_own_scope_only_watched_ones_are_kept()
    {
        Worker.Get(new SetSettings(new() { Scope = UserSettings.OwnScope }));
        Worker.Get(new WatchTopic("glaze", true));
        SeeHashtag("clay", 10, 1);
        SeeHashtag("glaze", 20, 2);

        Assert.That(Topics.Select(topic => (topic.Name, topic.Views)), Is.EqualTo(new[] { ("glaze", (double?)20) }));
    }

    [TestCase("#Töpfern", "hashtag:töpfern")]
    [TestCase("https://www.tiktok.com/tag/t%C3%B6pfern?lang=de", "hashtag:töpfern")]
    [TestCase("tiktok.com/music/original-sound-7077435665648509925", "sound:7077435665648509925")]
    [TestCase("two words", null)]
    [TestCase("https://example.com/tag/clay", null)]
    public void What_users_type_names_a_topic_or_nothing(string typed, string? key) =>
        Assert.That(TopicAddress.KeyOfTyped(typed), Is.EqualTo(key));

    [Test]
    public void Each_post_is_set_against_its_own_account()
    {
        static MadeUpPost[] PostsOf(int firstId, long typical, long tagged) =>
            [
                .. Enumerable.Range(firstId, 12).Select(id => new MadeUpPost($"{id}", typical) { Caption = "plain" }),
                new($"{firstId + 12}", tagged) { Caption = "Fired #Clay" },
            ];

        Tab("/@kiln.room").ProfileList(Kiln, PostsOf(100, typical: 100, tagged: 300));
        Tab("/@loom.room").ProfileList(Loom, PostsOf(200, typical: 2000, tagged: 1000));

        var uses = Worker.Get(new GetTopicPosts("hashtag:clay")).Posts;
        Assert.That(uses.Select(use => use.Multiple.Value), Is.EqualTo(new[] { 0.5, 3 }));
    }

    [Test]
    public void Refresh_reads_a_watched_one_from_its_embed_page_until_it_is_deleted()
    {
        Worker.Web.Answer = url => new(200, url, TopicShapes.Embed("/embed/tag/clay", 4321), null);
        Worker.Get(new SetSettings(new() { Refresh = true }));
        Worker.Get(new WatchTopic("#clay", true));
        Worker.Pass(Duration.FromHours(1));
        Assert.That(Topics.Single().Posts, Is.EqualTo(4321));

        Worker.Get(new DeleteTopic("#clay"));
        Worker.Pass(Duration.FromDays(2));
        Assert.That(Topics, Is.Empty);
        Assert.That(Worker.Web.Requests.Single().Url, Is.EqualTo("https://www.tiktok.com/embed/tag/clay"));
    }

    [Test]
    public void Text_on_screen_is_kept_when_a_source_without_it_follows()
    {
        var post = new MadeUpPost(PostA, 5) { OnScreenText = "Wait for it" };
        Tab("/@kiln.room").ProfileList(Kiln, post).SignIn(Kiln, post);

        Assert.That(Worker.Videos(null).Single().OnScreenText, Is.EqualTo(new[] { "Wait for it" }));
    }

    private void SeeHashtag(string name, long views, long posts) =>
        Tab($"/tag/{name}").Reply(TopicShapes.HashtagPath, TopicShapes.Hashtag(name, views, posts));
}
