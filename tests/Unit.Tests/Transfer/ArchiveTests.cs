using Tracker.Harness.StandIn;
using Tracker.Metrics.Import;
using Tracker.Metrics.Import.Formats;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Transfer;

/// <summary>In each archive, PROFILE, POST and OTHERS stand for the parts below.</summary>
public sealed class ArchiveTests : ImportFixture
{
    private const string Posted = "2023-11-14 22:13:20";
    private const string Profile = """{"userName":"loom.room","likesReceived":"80","followerCount":12}""";
    private const string Post = $$"""{"Date":"{{Posted}}","Link":"https://media.invalid/a","Likes":"31"}""";

    // All at the time of the tracked post, so that mistaking any of them shows.
    private const string Others = $$"""
        "Your Activity":{
          "Watch History":{"VideoList":[{"Date":"{{Posted}}","Link":"https://media.invalid/b","Likes":"900"}]},
          "Renamed":{"VideoList":[{"Date":"{{Posted}}","Link":"https://www.tiktokv.com/share/video/1/","Likes":"901"}]},
          "Said":[{"date":"{{Posted}}","comment":"nice","link":"x","likes":902}],
          "People":[{"Date":"{{Posted}}","UserName":"stranger","followerCount":903}],
          "Following":{"Latest":{"userName":"stranger","followerCount":904} },
          "Bin":{"PostList":[{"Date":"{{Posted}}","DateDeleted":"{{Posted}}","Link":"x","Likes":"905"}]},
          "Recently Deleted Posts":{"PostList":[{"Date":"{{Posted}}","Link":"x","Likes":"906"}]} }
        """;

    [SetUp]
    public void TrackOnePost() =>
        Tab().SignIn(Loom, new MadeUpPost(PostA, 900, Likes: 70) { PostedAt = 1_700_000_000 });

    [TestCase(
        """{"Profile And Settings":{"Profile Info":{"ProfileMap":PROFILE}},"Post":{"Posts":{"VideoList":[POST]}}}"""
    )]
    [TestCase("""{"Profile And Settings":{"ProfileMap":PROFILE},"Video":{"Videos":{"VideoList":[POST]}},OTHERS}""")]
    [TestCase("""{"data":{OTHERS,"Account":{"Me":PROFILE},"Content":{"Uploads":[null,POST]}}}""")]
    [TestCase("""[{"Profile":null,"Post":{"Posts":{"VideoList":null}},"constructor":PROFILE,"__proto__":[POST]}]""")]
    [TestCase("""{"Profile and Followers":PROFILE,"Posts and Comments":[POST],OTHERS}""")]
    public void Sections_are_found_by_what_they_hold(string archive)
    {
        Import(Archive(archive));
        Assert.That(Worker.History(PostA).Select(point => point.Likes), Is.EqualTo(new[] { 31, 70 }));
        Assert.That(
            Worker.Accounts().Select(account => (account.Handle, account.Followers)),
            Is.EqualTo(new[] { (Loom.Handle, 12) })
        );
    }

    [TestCase("""{"Profile And Settings":{"Profile Info":{"ProfileMap":PROFILE}},OTHERS}""")]
    [TestCase("""{"Me":PROFILE,"Post":null}""")]
    [TestCase("""{"Me":PROFILE,"Post":{"Posts":{"VideoList":[]}}}""")]
    [TestCase("""{"Me":{"username":"loom.room","FollowerCount":"12"},OTHERS}""")]
    public void A_profile_without_posts_is_imported(string archive)
    {
        var preview = Import(Archive(archive));
        Assert.That((preview.Rows, preview.Accounts.Single()), Is.EqualTo((0, Loom.Handle)));
        Assert.That(Worker.Accounts().Single().Followers, Is.EqualTo(12));
    }

    [TestCase("""{"Me":PROFILE,}""", "not valid JSON")]
    [TestCase("{OTHERS}", "neither posts nor a profile")]
    [TestCase("""{"Profile":{"Profile Info":{"ProfileMap":{}}},"Post":null}""", "neither posts nor a profile")]
    [TestCase("""[PROFILE,{"userName":"other","likesReceived":"1"}]""", "several accounts")]
    [TestCase("""[{"date":"2026-01-01","likes":5}]""", "lifetime totals")]
    [TestCase("""[{"date":"2026-01-01","likes":5,"views":9,"link":"https://vm.tiktok.com/a"}]""", "short one")]
    public void What_holds_nothing_of_the_owners_is_refused_with_the_cause(string archive, string cause) =>
        Assert.That(Import(Archive(archive)).Error, Does.Contain(cause));

    [Test]
    public void A_text_archive_gives_the_same_and_takes_no_other_person_or_video()
    {
        var archive = new TextArchive();
        string[] files =
        [
            $"Date: {Posted}\nUsername: stranger\n",
            "\ufeffUsername: loom.room\r\nBio Description: my other page\r\n\r\nUsername: other\r\n"
                + "Follower Count: 12\r\nLike(s) Received: 80",
            $"Date: {Posted} UTC\nLink: https://media.invalid/a\nLike(s): 31\n"
                + "Who can view: Everyone\nTitle: a\n\nLike(s): 5\n",
            $"Date: {Posted}\nLink: https://www.tiktokv.com/share/video/1/\nLike(s): 900\n",
            $"Date: {Posted}\nDate deleted: {Posted}\nLink: https://media.invalid/b\nLike(s): 901\n",
            "You have no data in this section",
        ];
        foreach (var text in files)
            archive.Add(text, isNamedPosts: false);
        Assert.That(Import(new(Origin("a.zip"), _ => archive.Finish())).Rows, Is.EqualTo(1));
        Assert.That(Worker.History(PostA).Select(point => point.Likes), Is.EqualTo(new[] { 31, 70 }));
        Assert.That((Worker.Accounts().Single().Followers, Worker.Accounts().Single().Likes), Is.EqualTo((12, 80)));
    }

    private static ImportSource Archive(string text) =>
        Json(text.Replace("OTHERS", Others).Replace("PROFILE", Profile).Replace("POST", Post));
}
