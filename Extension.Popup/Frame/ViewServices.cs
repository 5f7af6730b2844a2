using Tracker.Browser.Adapters;
using Tracker.Metrics.Accounts;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Messaging;
using Tracker.Metrics.Posts;
using Tracker.Metrics.Settings;
using Tracker.Views.Adapters;
using Tracker.Views.Charts;
using Tracker.Views.Covers;
using Tracker.Views.Ui;

namespace Tracker.Views.Frame;

/// <summary>What the composition root gives every view: the worker, the browser, and the screen to draw on.</summary>
public sealed record ViewServices(
    IBackground Background,
    ITabs Tabs,
    IClock Clock,
    Screen Screen,
    LineCharts Charts,
    CoverShelf Covers
)
{
    private const int PostsInPage = 20_000;

    public Day Today => Clock.Now.Day;

    public void Save(SettingsChange change) => _ = Screen.Save(() => Background.Ask(new SetSettings(change)));

    /// <summary>A click handler that sends a request, and shows its failure.</summary>
    public Action Asking<TReply>(IRequest<TReply> request)
        where TReply : class => Screen.Doing(() => Background.Ask(request));

    public async Task<Account[]> AllAccounts() => (await Background.Ask(new GetAccounts(null, null))).Accounts;

    /// <summary>In pages, since one message holds 64 MB at most.</summary>
    /// <param name="account">Null for all accounts.</param>
    public async Task<List<Video>> AllPosts(string? account)
    {
        var posts = new List<Video>();
        while (true)
        {
            var page = await Background.Ask(new GetVideos(account, posts.Count, PostsInPage));
            posts.AddRange(page.Videos);
            if (page.Videos.Length < PostsInPage)
                return posts;
        }
    }
}
