using Tracker.Browser.Bindings;
using Tracker.Content.Rendered;
using Tracker.Metrics.Analysis;
using Tracker.Metrics.Messages;
using Tracker.Metrics.Readers;
using static Tracker.Browser.Bindings.Globals;

namespace Tracker.Content.Badging;

/// <summary>Puts a badge on each tile of a profile's grid. All that it adds lives in shadow roots.</summary>
public sealed class GridBadges
{
    private const double RestMs = 400;
    private const string BadgeTag = "tracker-badge";

    private const string Style = """
        :host{position:absolute;top:8px;right:8px;z-index:2;display:flex;gap:4px}
        span{padding:2px 7px;border-radius:9px;background:#000b;color:#fff;font:600 12px/16px system-ui,sans-serif}
        span:empty{display:none}
        .notable{background:#ffc94d;color:#241a00}
        """;

    private readonly GridSorter _sorter = new();
    private readonly NumberFormat _oneDecimal = new([], new() { MinimumFractionDigits = 1, MaximumFractionDigits = 1 });
    private readonly IBackground _background;
    private readonly Lifetime _lifetime;
    private bool _isPending;

    public GridBadges(IBackground background, Lifetime lifetime)
    {
        _background = background;
        _lifetime = lifetime;
        lifetime.AtEnd(() => Draw([]));
    }

    public void RefreshSoon()
    {
        if (!_isPending)
            SetTimeout(() => _ = Refresh(), RestMs);
        _isPending = true;
    }

    private static Element[] Tiles() => Document.QuerySelectorAll(Selectors.E2e("user-post-item"));

    private static string? IdOf(Element tile) => TikTokAddress.Parse(tile.QuerySelector("a[href]")?.GetAttribute("href")).PostId;

    private async Task Refresh()
    {
        _isPending = false;
        var tiles = Tiles();
        var badges = new Dictionary<string, PostBadge>();
        try
        {
            foreach (var badge in tiles.Length == 0 ? [] : (await _background.Ask(new GetBadges([.. tiles.Select(IdOf).OfType<string>()]))).Posts)
                badges[badge.Id] = badge;
        }
        catch (Exception)
        {
            // The worker is restarting or gone. What is on the page stays until the next refresh.
            return;
        }

        _lifetime.Run(() => Draw(badges));
    }

    private void Draw(Dictionary<string, PostBadge> badges)
    {
        // Styles are read for all tiles before any is changed, so the browser works them out once.
        var shown = Tiles().Select(tile => (Tile: tile, Badge: badges.GetValueOrDefault(IdOf(tile) ?? ""))).ToList();
        foreach (var (tile, _) in shown.Where(entry => entry.Badge is not null && GetComputedStyle(entry.Tile).Position == "static").ToList())
            tile.Style.Position = "relative";
        foreach (var (tile, badge) in shown)
            Show(tile, badge);
        _sorter.Update(shown);
    }

    private void Show(Element tile, PostBadge? badge)
    {
        var host = tile.QuerySelector(BadgeTag);
        if (badge is null)
        {
            host?.Remove();
            return;
        }

        if (host is null)
            tile.Append(host = Shadows.Create(BadgeTag, Style, Document.CreateElement("span"), Document.CreateElement("span")));
        var parts = host.ShadowRoot.QuerySelectorAll("span");
        Fill(parts[0], badge.Outlier, "×", $"Outlier score: views ÷ the median of the latest {badge.Outlier.Basis} posts, without pinned ones and those under 72 hours old");
        Fill(parts[1], badge.Engagement, "%", "Engagement rate: (likes + comments + shares) ÷ views");
        parts[0].SetAttribute("class", badge.Outlier.Value >= Outliers.Notable ? "notable" : "");
    }

    private void Fill(Element part, Derived figure, string unit, string formula)
    {
        part.TextContent = figure.Value is { } value ? $"{(figure.IsApproximate ? "≈" : "")}{_oneDecimal.Format(value)}{unit}" : "";
        part.SetAttribute("title", formula);
    }
}
