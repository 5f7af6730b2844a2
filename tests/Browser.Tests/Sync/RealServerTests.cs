using System.IO.Compression;
using Tracker.Harness.Browsing;
using Tracker.Harness.StandIn;
using Tracker.Harness.Syncing;
using Tracker.Metrics.Deletion;
using Tracker.Metrics.Json;
using Tracker.Metrics.Notices;
using Tracker.Metrics.Settings;
using Tracker.Metrics.Sync;

namespace Tracker.Tests.Sync;

/// <summary>Three Chromiums, and a real WebDAV server.</summary>
public sealed class RealServerTests
{
    private StandInServer _standIn = null!;
    private Teammate _first = null!;
    private Teammate _second = null!;
    private Teammate _third = null!;
    private WebDavServer _server = null!;

    private Teammate[] Team => [_first, _second, _third];

    [OneTimeSetUp]
    public async Task Launch()
    {
        _standIn = await StandInServer.Start();
        _first = await new Teammate(_standIn.Port).Start();
        _second = await new Teammate(_standIn.Port).Start();
        _third = await new Teammate(_standIn.Port).Start();
    }

    [OneTimeTearDown]
    public async Task Quit()
    {
        await _first.DisposeAsync();
        await _second.DisposeAsync();
        await _third.DisposeAsync();
        await _standIn.DisposeAsync();
    }

    [SetUp]
    public async Task StartServer() => _server = await WebDavServer.StartRclone();

    [TearDown]
    public async Task Forget()
    {
        foreach (var teammate in Team)
        {
            await teammate.Browser.Ask(new DeleteData(null));
            await teammate.Browser.Ask(new SetSettings(new() { AlertRules = AlertRule.Defaults }));
        }

        _server.Dispose();
    }

    [Test]
    public Task Three_browsers_converge_through_rclone() => Converge(_server);

    [Test]
    public async Task Three_browsers_converge_through_apache()
    {
        var program = await WebDavServer.FindApache();
        if (program is null)
            Assert.Ignore("This needs Debian's apache2-bin.");
        using var apache = await WebDavServer.StartApache(program!);
        await Converge(apache);
    }

    [Test]
    public async Task A_restart_is_no_change_of_the_rules_that_could_beat_another_s()
    {
        AlertRule[] rules = [new(RuleKinds.Views, AlertRule.AllAccounts, 100, true)];
        await _first.Join(_server.Url);
        await _first.Exchange();
        await _second.Join(_server.Url);
        await _second.Browser.Ask(new SetSettings(new() { AlertRules = [rules[0] with { Threshold = 5 }] }));
        await _second.Exchange();
        await _first.Browser.Ask(new SetSettings(new() { AlertRules = rules }));
        await _first.Exchange();

        await _second.Browser.StopWorker();
        await _second.Exchange();
        Assert.That((await _second.Browser.Ask(new GetSettings())).Settings.AlertRules, Is.EqualTo(rules));
    }

    [Test]
    public async Task A_passphrase_leaves_nothing_readable_in_the_folder()
    {
        await _first.Join(_server.Url, "kiln at 1240°");
        await _first.See(1);
        await _first.Exchange();
        Assert.That(() => Unpacked(_server.Files.Single()), Throws.TypeOf<InvalidDataException>());

        await _second.Join(_server.Url, "kiln at 900°");
        Assert.That(await ErrorOf(_second), Does.Contain("passphrase does not fit"));
        await _second.Join(_server.Url, "kiln at 1240°");
        await _second.Exchange();
        Assert.That(await _second.Views(), Is.EqualTo("1"));
    }

    [Test]
    public async Task A_wrong_password_or_address_says_why_and_loses_nothing()
    {
        await _first.See(1);
        await _first.Join(_server.Url, password: "guess");
        Assert.That(await ErrorOf(_first), Does.Contain("did not accept the user name and password"));
        Assert.That(await NoticesOf(_first), Is.EqualTo(new[] { Notice.SyncFailed }));

        using (var gone = new StallingRelay(_server.Port))
            await _first.Join(WebDavServer.UrlAt(gone.Port));
        Assert.That(await ErrorOf(_first), Does.Contain("did not answer"));

        await _first.Join(_server.Url);
        await _first.Exchange();
        Assert.That(Unpacked(_server.Files.Single()), Does.Contain("Glaze 1 陶"));
        Assert.That(await NoticesOf(_first), Is.Empty);
    }

    [Test]
    public async Task A_redirect_is_not_followed_with_the_password()
    {
        _standIn.Redirect("/moved/*", "https://elsewhere.test/taken/");
        await _first.Browser.Grant(StandInFolder.Origin);
        await _first.Join("https://cloud.test/moved/");

        Assert.That(await ErrorOf(_first), Does.Contain("redirects"));
        Assert.That(_standIn.RequestedPaths, Has.None.Contains("taken"));
    }

    [TestCase("cut", "damaged")]
    [TestCase("swelling", "larger")]
    public async Task A_bad_file_is_skipped_until_it_is_sound(string harm, string reason)
    {
        await _first.Join(_server.Url);
        await _first.See(1);
        await _first.Exchange();
        var path = _server.Files.Single().FullName;
        var sound = await File.ReadAllBytesAsync(path);
        await File.WriteAllBytesAsync(path, harm == "cut" ? sound[..^30] : Packed(new byte[SyncFile.MostLetters + 1]));

        await _second.Join(_server.Url);
        Assert.That((await _second.Exchange()).Skipped.Single().Reason, Does.Contain(reason));
        Assert.That(await NoticesOf(_second), Is.EqualTo(new[] { Notice.SyncSkipped }));

        await File.WriteAllBytesAsync(path, sound);
        await _second.Exchange();
        Assert.That((await _second.Views(), (await NoticesOf(_second)).Length), Is.EqualTo(("1", 0)));
    }

    [Test]
    public async Task A_browser_that_is_killed_in_an_upload_sends_it_again()
    {
        using var relay = new StallingRelay(_server.Port);
        int[] posts = [.. Enumerable.Range(1, 400)];
        await _first.Join(WebDavServer.UrlAt(relay.Port));
        await _first.Exchange();
        var stalled = relay.StallNextUpload();
        await _first.See(posts);
        await (await _first.Browser.Messenger()).EvaluateAsync("void chrome.runtime.sendMessage({ type: 'SYNC_NOW' })");
        await stalled.WaitAsync(TimeSpan.FromSeconds(30));
        await _first.Browser.Kill();

        await _second.Join(_server.Url);
        await _second.Exchange();
        Assert.That(await _second.Views(), Is.Empty);

        await _first.Start();
        await _first.Exchange();
        Assert.That((await _second.Exchange()).Skipped, Is.Empty);
        Assert.That(await _second.Views(), Is.EqualTo(string.Join(" ", posts)));
    }

    [Test]
    public async Task A_copied_profile_and_its_original_both_go_on()
    {
        await _first.Join(_server.Url);
        await _first.See(1);
        await _first.Exchange();
        await using var copy = await _first.Copy();
        await _first.See(2);
        await copy.See(3);

        await Task.WhenAll(_first.Exchange(), copy.Exchange());
        await _second.Join(_server.Url);
        var ids = new List<string>();
        foreach (var teammate in new[] { _first, copy, _second })
        {
            ids.Add((await teammate.Exchange()).Browsers[0].Id);
            Assert.That(await teammate.Views(), Is.EqualTo("1 2 3"));
        }

        Assert.That(ids, Is.Unique);
    }

    private static async Task<string?> ErrorOf(Teammate teammate) =>
        JsonValue.Parse(await teammate.Browser.Send(new { type = "SYNC_NOW" })).Text("error");

    private static async Task<string[]> NoticesOf(Teammate teammate) =>
        [.. (await teammate.Browser.Ask(new GetStatus())).Notices.Select(notice => notice.Kind)];

    private static string Unpacked(FileInfo file)
    {
        using var reader = new StreamReader(new GZipStream(file.OpenRead(), CompressionMode.Decompress));
        return reader.ReadToEnd();
    }

    private static byte[] Packed(byte[] bytes)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Fastest))
            gzip.Write(bytes);
        return packed.ToArray();
    }

    // Enough exchanges for the first browser to join its files.
    private async Task Converge(WebDavServer server)
    {
        const int Posts = 16;
        foreach (var teammate in Team)
            await teammate.Join(server.Url);
        for (var number = 1; number <= Posts; number++)
        {
            var teammate = Team[Math.Max(0, 3 - number)];
            await teammate.See(number);
            await teammate.Exchange();
        }

        foreach (var teammate in Team)
        {
            var status = await teammate.Exchange();
            Assert.That((status.Browsers.Length, status.Skipped.Length), Is.EqualTo((3, 0)));
            Assert.That(await teammate.Views(), Is.EqualTo(string.Join(" ", Enumerable.Range(1, Posts))));
        }

        Assert.That(server.Files, Has.Length.LessThan(Posts));
    }
}
