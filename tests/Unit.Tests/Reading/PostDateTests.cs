using Tracker.Metrics.Calendar;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Patterns;
using Tracker.Metrics.Posts;
using Tracker.Tests.Collecting;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Reading;

public sealed class PostDateTests : WorkerFixture
{
    [TestCase("91234567890123456")]
    [TestCase("301234567890123456")]
    [TestCase("42")]
    [TestCase("8589934592000000000", Description = "Its time, in 2033, lies after it was seen")]
    [TestCase("99234567890123456789")]
    public void An_id_that_holds_no_time_gives_no_date(string id)
    {
        var at = Worker.Clock.Now;
        Worker.Submit(
            new Findings("test", at) { Posts = [new(id, at, Encounter.Opened, new(Kiln.Id, Kiln.Handle), [new(5, 1)])] }
        );

        Assert.That(Worker.Videos().Single().PublishedAt(), Is.Null);
        Assert.That(new Cadence(Worker.Videos()).LatestPost, Is.Null);
    }

    [Test]
    public void A_long_id_holds_its_upload_time() =>
        Assert.That(PostIds.UploadTime(PostA), Is.EqualTo(new UnixTime(1_695_469_557)));

    [TestCase("91234567890123456", true)]
    [TestCase("8589934592000000000", false)]
    [TestCase("draft-1", false)]
    public void Without_a_time_only_a_short_id_proves_that_a_post_is_old(string id, bool isSettled)
    {
        var post = Analysis.Made.Post(5, 0) with { Id = id, PostedAt = null, FirstSeen = Analysis.Made.Now };

        Assert.That(post.IsSettled(), Is.EqualTo(isSettled));
        Assert.That((post with { LastSeen = post.FirstSeen + Duration.FromDays(3) }).IsSettled());
    }
}
