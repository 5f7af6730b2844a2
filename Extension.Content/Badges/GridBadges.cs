using Tracker.Browser.Bindings;
using Tracker.Content.Page;
using Tracker.Metrics.Badges;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Messaging;
using Tracker.Metrics.Observations;
using static Tracker.Browser.Bindings.Globals;

namespace Tracker.Content.Badges;

/// <summary>
/// Puts a badge on the tiles of a profile's grid as they come into sight. All that it adds lives in shadow roots.
/// </summary>
internal sealed class GridBadges
{
    // Badges go on what is in sight and half a screen around it. Drawing all of a long grid would cost the page more
    // than all of collecting.
    private const double ScreensAround = 0.5;
    private const int LeastTiles = 36;
    private const int MostTiles = 240;

    private readonly GridSorter _sorter;
    private readonly TileBadge _badge = new();
    private readonly IBackground _background;
    private readonly Lifetime _lifetime;
    private readonly HashSet<string> _windowIds = [];

    private static Duration Rest => Duration.FromMilliseconds(400);

    private List<(Element Tile, string? Id)> _window = [];
    private bool _isPending;
    private bool _isShown;
    private bool _isWindowFull;

    public GridBadges(IBackground background, Lifetime lifetime)
    {
        _background = background;
        _lifetime = lifetime;
        _sorter = new(() => _ = Refresh());
        lifetime.AtEnd(() => Draw([], [], isFull: false));
        Document.AddEventListener("scroll", _ => FollowSight(), capture: true);
        Window.AddEventListener("resize", _ => FollowSight());
    }

    /// <summary>Posts that load far below a full window of badges change none of them.</summary>
    /// <param name="postIds">Null when the settings have changed.</param>
    public void Consider(string[]? postIds)
    {
        if (
            postIds is null
            || _isPending
            || _sorter.IsSorting
            || !_isWindowFull
            || !_window[0].Tile.IsConnected
            || IdOf(_window[0].Tile) != _window[0].Id
            || postIds.Any(_windowIds.Contains)
        )
        {
            RefreshSoon();
        }
    }

    public void RefreshSoon()
    {
        if (!_isPending)
            SetTimeout(() => _ = Refresh(), Rest);
        _isPending = true;
    }

    private static string? IdOf(Element tile) =>
        TikTokAddress.Parse(tile.QuerySelector("a[href]")?.GetAttribute("href")).PostId;

    /// <param name="tiles">In the order in which they are shown.</param>
    private static List<Element> NearSight(IReadOnlyList<Element> tiles)
    {
        if (tiles.Count <= LeastTiles)
            return [.. tiles];
        var first = Math.Min(FirstBelow(tiles, -ScreensAround), tiles.Count - LeastTiles);
        var count = Math.Max(LeastTiles, Math.Min(MostTiles, FirstBelow(tiles, 1 + ScreensAround) - first));
        return [.. tiles.Skip(first).Take(count)];
    }

    /// <summary>The position of the first tile that ends more than so many screens down.</summary>
    private static int FirstBelow(IReadOnlyList<Element> tiles, double screens)
    {
        var line = screens * Window.InnerHeight;
        var first = 0;
        var last = tiles.Count;
        while (first < last)
        {
            var middle = (first + last) / 2;
            if (tiles[middle].Bottom < line)
                first = middle + 1;
            else
                last = middle;
        }

        return first;
    }

    private void FollowSight()
    {
        if (_isShown)
            RefreshSoon();
    }

    private async Task Refresh()
    {
        _isPending = false;
        var all = Document.QuerySelectorAll(Selectors.E2e("user-post-item"));
        var tiles = (_sorter.IsSorting ? [.. all] : NearSight(all))
            .Select(tile => (Tile: tile, Id: IdOf(tile)))
            .ToList();
        var isFull = tiles.Count > 0 && tiles[^1].Tile != all[^1];
        var request = new GetBadges([.. tiles.Select(entry => entry.Id).OfType<string>()]);
        var badges = new Dictionary<string, PostBadge>();
        try
        {
            foreach (var badge in tiles.Count == 0 ? [] : (await _background.Ask(request)).Posts)
                badges[badge.Id] = badge;
        }
        catch (Exception)
        {
            // The worker is restarting or gone. What is on the page stays until the next refresh.
            return;
        }

        _lifetime.Run(() => Draw(tiles, badges, isFull));
    }

    private void Draw(List<(Element Tile, string? Id)> tiles, Dictionary<string, PostBadge> badges, bool isFull)
    {
        var figures = new Dictionary<Element, PostBadge?>();
        _windowIds.Clear();
        foreach (var (tile, id) in tiles)
        {
            figures[tile] = badges.GetValueOrDefault(id ?? "");
            _windowIds.Add(id ?? "");
        }

        _isShown = badges.Count > 0;
        _window = tiles;
        _isWindowFull = isFull;
        var ordered = _sorter.Update([.. tiles.Select(entry => (entry.Tile, figures[entry.Tile]))]);
        if (_isShown)
            _badge.Show([.. (_sorter.IsSorting ? NearSight(ordered) : ordered).Select(tile => (tile, figures[tile]))]);
        else
            TileBadge.RemoveAll();
    }
}
