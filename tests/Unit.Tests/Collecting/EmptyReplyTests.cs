using Tracker.Content.Notices;
using Tracker.Harness.StandIn;
using Tracker.Metrics.Notices;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Readers;
using Tracker.Tests.Reading;

namespace Tracker.Tests.Collecting;

public sealed class EmptyReplyTests : WorkerFixture
{
    private static IEnumerable<string> Lists =>
        ReplySources
            .All.Where(source => source.IsPublicList)
            .Select(source => source.PathEnd)
            .Append(StudioShapes.PostListPath);

    [TestCase("")]
    [TestCase(" \n")]
    [TestCase("{}")]
    [TestCase("[]")]
    [TestCase("null")]
    [TestCase("""{"hasMore":true,"cursor":"12"}""")]
    [TestCase("""{"statusCode":0,"hasMore":true}""")]
    [TestCase("""{"status_code":0,"has_more":1,"itemList":null,"item_list":null,"data":null}""")]
    [TestCase("""{"statusCode":0,"itemList":{},"item_list":{},"data":{}}""")]
    [TestCase("""{"statusCode":0,"itemList":[null],"item_list":[{}],"data":[]}""")]
    [TestCase("""{"statusCode":0,"userInfo":{"user":{},"stats":{}},"itemInfo":{"itemStruct":{}}}""")]
    [TestCase("""{"statusCode":0,"extra":{"now":1790000000000,"fatal_item_ids":["7281986300348026145"]}}""")]
    public void No_source_raises_anything_for(string json)
    {
        foreach (var source in ReplySources.All)
            Tab().Reply(source.PathEnd, json);
        Assert.That(Worker.Get(new GetStatus()).Notices, Is.Empty);
    }

    [TestCase("""{"statusCode":0,"hasMore":true,"newFlag":true,"why":{"kind":"closed","code":3}}""")]
    [TestCase("""{"status_code":0,"global_doodle_config":{"feedback_survey":[{"feedback_type":"video"}]}}""")]
    public void A_list_that_is_left_out_may_come_with_other_news(string json) =>
        Assert.That(Lists.Select(path => Read.Reply(path, json).Outcome), Is.All.EqualTo(Outcome.Read));

    [TestCase("<html>")]
    [TestCase("""{"statusCode":0,"hasMore":true,"posts":[{"key":1}]}""")]
    [TestCase("""{"statusCode":0,"hasMore":true,"a":{"b":{"c":{"d":[{"key":1}]}}}}""")]
    [TestCase("""{"statusCode":0,"hasMore":true,"byId":{"7281986300348026145":{"plays":1}}}""")]
    [TestCase("""{"statusCode":0,"hasMore":true,"ids":[7281986300348026145]}""")]
    [TestCase("""{"statusCode":0,"itemList":"packed","item_list":"packed","data":"packed"}""")]
    public void Every_list_still_reports_a_change_of_format(string json)
    {
        foreach (var path in Lists)
            Tab().Reply(path, json).Reply(path, "");
        Assert.That(Worker.NoticeKinds(), Has.Length.EqualTo(Lists.Count()).And.All.EqualTo(Notice.Changed));
    }

    [Test]
    public void A_post_behind_an_age_gate_is_no_change_of_format()
    {
        const string Item = """{"id":"7281986300348026145","isContentClassified":true}""";
        Tab().Reply(PublicShapes.PostListPath, $$"""{"statusCode":0,"itemList":[{{Item}}]}""");
        Tab().Reply("/api/item/detail/", $$$"""{"statusCode":0,"itemInfo":{"itemStruct":{{{Item}}}}}""");
        Assert.That(Worker.NoticeKinds(), Is.Empty);
    }

    [TestCase("/@kiln.room", false)]
    [TestCase("/foryou", false)]
    [TestCase("/@kiln.room/video/5", true)]
    public void An_empty_list_explains_the_silence_of_a_page_that_lists(string path, bool isStillWaiting)
    {
        var (watch, address) = (new SilenceWatch(), TikTokAddress.Parse(path));
        watch.Hear(Read.Reply(PublicShapes.PostListPath, """{"statusCode":0,"hasMore":true}"""), address, Read.Now);
        Assert.That(watch.IsWaiting(address), Is.EqualTo(isStillWaiting));
    }
}
