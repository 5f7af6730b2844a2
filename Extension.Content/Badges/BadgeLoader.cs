using Tracker.Browser.Adapters;
using Tracker.Browser.Bindings;
using Tracker.Metrics.Badges;
using Tracker.Metrics.Messaging;
using Tracker.Metrics.Observations;

namespace Tracker.Content.Badges;

/// <summary>
/// The content script's end of the badges: has them loaded once they are needed, and tells them the news.
/// </summary>
internal sealed class BadgeLoader
{
    private readonly IBackground _background;
    private bool _areWanted;
    private bool _isLoading;

    public BadgeLoader(IBackground background)
    {
        _background = background;

        // Those of an earlier release end with it.
        Globals.SetBadgeListener(null);
    }

    public void NotePosts(Findings findings)
    {
        _areWanted = true;
        Tell([.. findings.Posts.Select(post => post.Id)]);
    }

    public void NoteSettings() => Tell(null);

    private void Tell(string[]? postIds)
    {
        if (Globals.BadgeListener is { } listener)
            listener(postIds);
        else if (_areWanted && !_isLoading)
            BestEffort.Start(Load);
    }

    // After a failure, the next posts bring another try.
    private async Task Load()
    {
        _isLoading = true;
        try
        {
            await _background.Ask(new LoadBadges());
        }
        finally
        {
            _isLoading = false;
        }
    }
}
