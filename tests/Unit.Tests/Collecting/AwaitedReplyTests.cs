using Tracker.Content.Page;
using Tracker.Metrics.Calendar;
using Tracker.Tests.Doubles;

namespace Tracker.Tests.Collecting;

public sealed class AwaitedReplyTests
{
    private ManualClock _clock = null!;
    private AwaitedReplies _awaited = null!;
    private string _looks = "";

    [SetUp]
    public void Start()
    {
        _clock = new();
        _awaited = new(_clock, look => look());
        _looks = "";
    }

    [Test]
    public void A_look_waits_for_the_replies_begun_before_it_and_not_for_later_ones()
    {
        Look("a");
        _awaited.Begin(1);
        Look("b");
        _clock.Advance(Duration.FromMilliseconds(10));
        _awaited.Begin(2);
        Look("c");
        Assert.That(_looks, Is.EqualTo("a"));
        _awaited.End(1);
        Assert.That(_looks, Is.EqualTo("ab"));
        _awaited.End(2);
        Assert.That(_looks, Is.EqualTo("abc"));
    }

    [Test]
    public void A_reply_that_never_ends_holds_looks_only_for_a_while()
    {
        _awaited.Begin(1);
        Look("a");
        _clock.Advance(AwaitedReplies.Patience / 2);
        Assert.That(_looks, Is.Empty);
        _clock.Advance(AwaitedReplies.Patience / 2);
        Look("b");
        Assert.That(_looks, Is.EqualTo("ab"));
    }

    [Test]
    public void A_page_that_is_left_takes_its_looks_at_once()
    {
        _awaited.Begin(1);
        Look("a");
        _awaited.GiveUp();
        Assert.That(_looks, Is.EqualTo("a"));
    }

    private void Look(string name) => _awaited.After(() => _looks += name);
}
