using Tracker.Harness.Browsing;
using Tracker.Harness.Syncing;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Collecting;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Posts;
using Tracker.Metrics.Settings;
using Tracker.Metrics.Sync;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Sync;

/// <summary>A Chromium with a profile of its own, which may reach the WebDAV servers on loopback.</summary>
internal sealed class Teammate(int standInPort) : IAsyncDisposable
{
    private readonly DirectoryInfo _profile = Directory.CreateTempSubdirectory("tracker-test-");

    public ExtensionBrowser Browser { get; private set; } = null!;

    public async Task<Teammate> Start()
    {
        Browser = await ExtensionBrowser.Launch(_profile.FullName, standInPort);
        await Browser.Grant(WebDavServer.Origin);
        return this;
    }

    /// <summary>Quits, and starts again beside a copy of its profile.</summary>
    public async Task<Teammate> Copy()
    {
        await Browser.DisposeAsync();
        var copy = new Teammate(standInPort);
        foreach (var file in _profile.GetFiles("*", SearchOption.AllDirectories).Where(one => one.LinkTarget is null))
        {
            var place = Path.GetRelativePath(_profile.FullName, file.FullName);
            var target = new FileInfo(Path.Combine(copy._profile.FullName, place));
            target.Directory!.Create();
            file.CopyTo(target.FullName);
        }

        await Start();
        return await copy.Start();
    }

    public Task Join(string url, string passphrase = "", string password = WebDavServer.Password)
    {
        var login = new SettingsChange
        {
            SyncUrl = url,
            SyncUser = WebDavServer.User,
            SyncPassword = password,
            SyncPassphrase = passphrase,
        };
        return Browser.Ask(new SetSettings(login));
    }

    public Task<SyncStatus> Exchange() => Browser.Ask(new SyncNow());

    /// <summary>Each post has as many views as its number.</summary>
    public Task See(params int[] numbers)
    {
        var now = new Moment(DateTimeOffset.UtcNow.ToUnixTimeMilliseconds());
        PostObservation Post(int number) =>
            new($"{7_400_000_000_000_000_000 + number}", now, Encounter.Opened, new(Kiln.Id, Kiln.Handle), [])
            {
                Counts = [new(number, 1)],
                Caption = $"Glaze {number} 陶",
            };
        return Browser.Ask(new Submit([new("test", now) { Posts = [.. numbers.Select(Post)] }]));
    }

    public async Task<string> Views() =>
        string.Join(" ", (await Browser.Ask(new GetVideos(null, 0, 1000))).Videos.Select(post => post.Views).Order());

    public async ValueTask DisposeAsync()
    {
        await Browser.DisposeAsync();
        _profile.Delete(recursive: true);
    }
}
