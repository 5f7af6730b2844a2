using Tracker.Browser.Bindings;
using Tracker.Metrics.Badges;
using Tracker.Metrics.Posts;
using static Tracker.Browser.Bindings.Globals;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Content.Badges;

/// <summary>
/// Draws a post's outlier score and engagement rate on its tile, and leaves alone what is right already.
/// </summary>
internal sealed class TileBadge
{
    private const string Tag = "tracker-badge";

    private const string Style = """
        :host{position:absolute;top:8px;right:8px;z-index:2;display:flex;gap:4px}
        span{padding:2px 7px;border-radius:9px;background:#000b;color:#fff;font:600 12px/16px system-ui,sans-serif}
        span:empty{display:none}
        .notable{background:#ffc94d;color:#241a00}
        """;

    private readonly WeakMap<Element, Drawn> _drawn = new();

    public static void RemoveAll()
    {
        foreach (var host in Document.QuerySelectorAll(Tag))
            host.Remove();
    }

    public void Show((Element Tile, PostBadge? Badge)[] tiles)
    {
        // Styles are read for all tiles before any is changed, so the browser works them out once.
        var undrawn = tiles.Where(entry => entry.Badge is not null && _drawn.Get(entry.Tile) is null);
        foreach (var (tile, _) in undrawn.Where(entry => GetComputedStyle(entry.Tile).Position == "static").ToArray())
            tile.Style.Position = "relative";

        foreach (var (tile, badge) in tiles)
        {
            if (badge is null)
                _drawn.Get(tile)?.Host.Remove();
            else
                Fill(tile, _drawn.Get(tile) ?? Create(tile), badge);
        }
    }

    private static void Fill(Element tile, Drawn drawn, PostBadge badge)
    {
        var isNotable = badge.Outlier.Value >= Outliers.Notable;
        var basis = badge.Outlier.Basis;
        var content = $"{badge.OutlierText} {badge.EngagementText} {basis} {isNotable}";
        if (drawn.Content != content)
        {
            drawn.Content = content;
            drawn.Outlier.TextContent = badge.OutlierText;
            var formula = Say(
                "Outlier score: views ÷ the median of the latest {posts} posts, "
                    + "without pinned ones and those under 72 hours old",
                $"{basis}"
            );
            drawn.Outlier.SetAttribute("title", formula);
            drawn.Outlier.SetAttribute("class", isNotable ? "notable" : "");
            drawn.Engagement.TextContent = badge.EngagementText;
        }

        if (!drawn.Host.IsConnected)
            tile.Append(drawn.Host);
    }

    private Drawn Create(Element tile)
    {
        var outlier = Document.CreateElement("span");
        var engagement = Document.CreateElement("span");
        engagement.SetAttribute("title", Say("Engagement rate: (likes + comments + shares) ÷ views"));
        var drawn = new Drawn(Shadows.Create(Tag, Style, outlier, engagement), outlier, engagement);
        _drawn.Set(tile, drawn);
        return drawn;
    }

    private sealed record Drawn(Element Host, Element Outlier, Element Engagement)
    {
        public string Content { get; set; } = "";
    }
}
