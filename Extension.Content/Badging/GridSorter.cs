using Tracker.Browser.Bindings;
using Tracker.Content.Rendered;
using Tracker.Metrics.Analysis;
using Tracker.Metrics.Messages;
using static Tracker.Browser.Bindings.Globals;

namespace Tracker.Content.Badging;

/// <summary>The control above a profile's grid. It sorts with CSS <c>order</c>, because TikTok's code breaks when its nodes move.</summary>
public sealed class GridSorter
{
    private const string Style = """
        :host{display:block;margin:0 0 12px;font:14px system-ui,sans-serif;text-align:end}
        select{margin-inline-start:8px;padding:5px 8px;border:1px solid #8886;border-radius:8px;background:none;color:inherit;font:inherit}
        option{background:Canvas;color:CanvasText}
        """;

    private static readonly (string Name, Func<PostBadge, double?>? Value)[] Orders =
    [
        ("TikTok's order", null),
        ("Views", badge => badge.Views),
        ("Likes", badge => badge.Likes),
        ("Comments", badge => badge.Comments),
        ("Engagement", badge => badge.Engagement.Value),
        ("Outlier score", badge => badge.Outlier.Value),
    ];

    private List<(Element Tile, PostBadge? Badge)> _tiles = [];
    private Element? _control;
    private Element? _list;
    private Func<PostBadge, double?>? _sortValue;

    public void Update(List<(Element Tile, PostBadge? Badge)> tiles)
    {
        var list = tiles.Select(entry => entry.Badge is null ? null : entry.Tile.Closest(Selectors.E2e("user-post-item-list"))).FirstOrDefault(found => found is not null);
        if (list != _list)
        {
            SortBy(null);
            _control?.Remove();
            _control = list is null ? null : CreateControl();
        }

        _list = list;
        _tiles = tiles;
        if (_control is { IsConnected: false })
            list?.Before(_control);
        if (_sortValue is not null)
            SortBy(_sortValue);
    }

    private Element CreateControl()
    {
        var (label, select) = (Document.CreateElement("label"), (FormControl)Document.CreateElement("select"));
        foreach (var (name, _) in Orders)
        {
            var option = Document.CreateElement("option");
            option.TextContent = name;
            select.Append(option);
        }

        select.AddEventListener("change", _ => SortBy(Orders[select.SelectedIndex].Value));
        label.TextContent = "Tracker: sort loaded posts by";
        label.Append(select);
        return Shadows.Create("tracker-sort", Style, label);
    }

    private void SortBy(Func<PostBadge, double?>? value)
    {
        var wasSorted = _sortValue is not null;
        _sortValue = value;
        if (_list is not { } list || (value is null && !wasSorted))
            return;

        // 'order' has no effect in a plain block.
        if (value is not null && GetComputedStyle(list).Display == "block")
            list.Style.Display = "grid";

        // Negative, so that tiles which load later come last until they are sorted in.
        var position = -_tiles.Count;
        foreach (var (tile, _) in _tiles.Sorted(entry => entry.Badge is null ? null : value?.Invoke(entry.Badge), isAscending: false))
        {
            var cell = tile;
            while (cell is not null && cell.ParentElement != list)
                cell = cell.ParentElement;
            cell?.Style.Order = value is null ? "" : $"{position++}";
        }
    }
}
