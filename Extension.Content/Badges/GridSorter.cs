using Tracker.Browser.Bindings;
using Tracker.Content.Page;
using Tracker.Metrics.Badges;
using Tracker.Metrics.Posts;
using static Tracker.Browser.Bindings.Globals;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Content.Badges;

/// <summary>
/// The control above a profile's grid. It sorts with CSS <c>order</c>, because TikTok's code breaks when its nodes
/// move.
/// </summary>
/// <param name="chosen">Has the figures of all tiles fetched, and <see cref="Update"/> called with them.</param>
internal sealed class GridSorter(Action chosen)
{
    private const string Style = """
        :host{display:block;margin:0 0 12px;font:14px system-ui,sans-serif;text-align:end}
        select{margin-inline-start:8px;padding:5px 8px;border:1px solid #8886;border-radius:8px;
        background:none;color:inherit;font:inherit}
        option{background:Canvas;color:CanvasText}
        """;

    private readonly (string Name, Func<PostBadge, double?>? Value)[] _orders =
    [
        (Say("TikTok's order"), null),
        (Say("Views"), badge => badge.Views),
        (Say("Likes"), badge => badge.Likes),
        (Say("Comments"), badge => badge.Comments),
        (Say("Engagement"), badge => badge.Engagement.Value),
        (Say("Outlier score"), badge => badge.Outlier.Value),
    ];

    private List<(Element Tile, PostBadge? Badge)> _tiles = [];
    private List<Element> _moved = [];
    private Element? _control;
    private Element? _list;
    private Func<PostBadge, double?>? _sortValue;

    public bool IsSorting => _sortValue is not null;

    /// <summary>Returns the tiles in the order in which they are shown.</summary>
    public List<Element> Update(List<(Element Tile, PostBadge? Badge)> tiles)
    {
        var list = tiles
            .Select(entry => entry.Badge is null ? null : entry.Tile.Closest(Selectors.E2e("user-post-item-list")))
            .FirstOrDefault(found => found is not null);
        if (list != _list)
        {
            _sortValue = null;
            _control?.Remove();
            _control = list is null ? null : CreateControl();
        }

        _list = list;
        if (_control is { IsConnected: false })
            list?.Before(_control);
        return Arrange(_tiles = tiles);
    }

    private Element CreateControl()
    {
        var label = Document.CreateElement("label");
        var select = (FormControl)Document.CreateElement("select");
        foreach (var (name, _) in _orders)
        {
            var option = Document.CreateElement("option");
            option.TextContent = name;
            select.Append(option);
        }

        select.AddEventListener("change", _ =>
        {
            _sortValue = _orders[select.SelectedIndex].Value;
            Arrange(_tiles);
            chosen();
        });
        label.TextContent = Say("Tracker: sort loaded posts by");
        label.Append(select);
        return Shadows.Create("tracker-sort", Style, label);
    }

    private List<Element> Arrange(List<(Element Tile, PostBadge? Badge)> tiles)
    {
        if (_list is not { } list || _sortValue is not { } value)
        {
            foreach (var cell in _moved)
                cell.Style.Order = "";
            _moved = [];
            return [.. tiles.Select(entry => entry.Tile)];
        }

        // 'order' has no effect in a plain block.
        if (GetComputedStyle(list).Display == "block")
            list.Style.Display = "grid";
        List<Element> sorted =
        [
            .. tiles
                .Sorted(entry => entry.Badge is null ? null : value(entry.Badge), isAscending: false)
                .Select(entry => entry.Tile),
        ];
        _moved = [.. sorted.Select(tile => CellOf(tile, list)).OfType<Element>()];

        // Negative, so that tiles which load later come last until they are sorted in.
        for (var position = 0; position < _moved.Count; position++)
            _moved[position].Style.Order = $"{position - _moved.Count}";
        return sorted;
    }

    private static Element? CellOf(Element? inner, Element list) =>
        inner is null || inner.ParentElement == list ? inner : CellOf(inner.ParentElement, list);
}
