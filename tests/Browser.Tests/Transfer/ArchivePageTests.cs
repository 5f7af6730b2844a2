using System.Text;
using Tracker.Metrics.Accounts;

namespace Tracker.Tests.Transfer;

public sealed class ArchivePageTests : TransferFixture
{
    private const string Text = "Username: loom.room\nFollower Count: 12\nLike(s) Received: 99\n";
    private const string Json = """
        {"Profile And Settings":{"Following":{"Following":[{"Date":"2026-01-02 03:04:05","UserName":"stranger"}]},
         "Profile Info":{"ProfileMap":{"userName":"loom.room","followerCount":12,"likesReceived":"99"}}},"Post":null}
        """;

    [TestCase("TikTok/Profile and Settings/Profile Information.txt", Text)]
    [TestCase("Account/About you.TXT", Text)]
    [TestCase("TikTok/user_data_tiktok.json", Json)]
    [TestCase("export/mine.json", Json)]
    public async Task The_profile_is_found_in_a_zip_under_any_name(string path, string content)
    {
        var zip = Zip(
            ("TikTok/Profile and Settings/Follower.txt", "Date: 2026-01-02 03:04:05\nUsername: stranger"u8.ToArray()),
            ("TikTok/Your Activity/Watch History.txt", "You have no data in this section"u8.ToArray()),
            (path, Encoding.UTF8.GetBytes(content))
        );
        await Import(Payload("a.zip", zip), account: null);
        var account = (await Browser.Ask(new GetAccounts(null, null))).Accounts.Single();
        Assert.That((account.Handle, account.Followers, account.Likes), Is.EqualTo(("loom.room", 12, 99)));
    }

    [Test]
    public async Task A_text_archive_without_posts_or_profile_is_called_what_it_is()
    {
        var zip = Zip(("Likes and Favorites/Like List.txt", "Date: 2026-01-02 03:04:05\nLink: a"u8.ToArray()));
        Assert.That(await Confirm(await Pick(Payload("a.zip", zip))), Does.Contain("neither posts nor a profile"));
    }
}
