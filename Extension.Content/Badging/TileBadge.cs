using Tracker.Browser.Bindings;
using Tracker.Metrics.Analysis;
using Tracker.Metrics.Messages;
using static Tracker.Browser.Bindings.Globals;

namespace Tracker.Content.Badging;

/// <summary>Draws a post's outlier score and engagement rate on its tile, and leaves alone what is right already.</summary>
public sealed class TileBadge
{
    private const string Tag = "tracker-badge";

    private const string Style = """
        :host{position:absolute;top:8px;right:8px;z-index:2;display:flex;gap:4px}
        span{padding:2px 7px;border-radius:9px;background:#000b;color:#fff;font:600 12px/16px system-ui,sans-serif}
        span:empty{display:none}
        .notable{background:#ffc94d;color:#241a00}
        """;

    private readonly WeakMap<Element, PostBadge> _drawn = new();
    private NumberFormat? _oneDecimal;

    public static void RemoveAll()
    {
        foreach (var host in Document.QuerySelectorAll(Tag))
            host.Remove();
    }

    public void Show(List<(Element Tile, PostBadge? Badge)> tiles)
    {
        var changed = tiles.Select(entry => (entry.Tile, entry.Badge, Host: entry.Tile.QuerySelector(Tag)))
            .Where(entry => (entry.Host is null ? null : _drawn.Get(entry.Host)) != entry.Badge).ToList();

        // Styles are read for all tiles before any is changed, so the browser works them out once.
        foreach (var (tile, _, _) in changed.Where(entry => entry.Host is null && GetComputedStyle(entry.Tile).Position == "static").ToList())
            tile.Style.Position = "relative";
        foreach (var (tile, badge, host) in changed)
        {
            if (badge is null)
                host?.Remove();
            else
                Fill(host ?? Add(tile), badge);
        }
    }

    private static Element Add(Element tile)
    {
        var host = Shadows.Create(Tag, Style, Document.CreateElement("span"), Document.CreateElement("span"));
        tile.Append(host);
        return host;
    }

    private void Fill(Element host, PostBadge badge)
    {
        _drawn.Set(host, badge);
        var parts = host.ShadowRoot.QuerySelectorAll("span");
        Write(parts[0], badge.Outlier, "×", $"Outlier score: views ÷ the median of the latest {badge.Outlier.Basis} posts, without pinned ones and those under 72 hours old");
        Write(parts[1], badge.Engagement, "%", "Engagement rate: (likes + comments + shares) ÷ views");
        parts[0].SetAttribute("class", badge.Outlier.Value >= Outliers.Notable ? "notable" : "");
    }

    private void Write(Element part, Derived figure, string unit, string formula)
    {
        _oneDecimal ??= new([], new() { MinimumFractionDigits = 1, MaximumFractionDigits = 1 });
        part.TextContent = figure.Value is { } value ? $"{(figure.IsApproximate ? "≈" : "")}{_oneDecimal.Format(value)}{unit}" : "";
        part.SetAttribute("title", formula);
    }
}
