using Tracker.Metrics.Numbers;

namespace Tracker.Metrics.Campaigns;

/// <summary>Picks the columns of a table that hold links to posts, whatever their headers.</summary>
public static class LinkColumns
{
    /// <summary>
    /// Row by row. In a column that is mostly links, the other cells come too, so that the user hears of each that
    /// cannot be used.
    /// </summary>
    public static IEnumerable<string> CellsOf(List<string[]> rows)
    {
        var cells = rows.SelectMany((row, line) => row.Select((text, column) => new Cell(line, column, text.Trim())))
            .Where(cell => cell.Text != "")
            .ToList();

        // An account's id looks just like a post's, so bare ids count only where there is no link at all.
        var hasLinks = cells.Any(cell => cell.IsLink);
        var columns = cells.GroupBy(cell => cell.Column).Select(column => column.ToList());
        var found = hasLinks ? columns.SelectMany(FromColumn) : columns.FirstOrDefault(IsOfPostIds)?.Skip(1) ?? [];
        return found.OrderBy(cell => cell.Line).Select(cell => cell.Text);
    }

    private static IEnumerable<Cell> FromColumn(List<Cell> column)
    {
        var links = column.Where(cell => cell.IsLink).ToList();
        var below = column.SkipWhile(cell => !cell.IsPost).ToList();
        return links.Count * 2 > below.Count ? below : links;
    }

    private static bool IsOfPostIds(List<Cell> column) =>
        string.Concat(column[0].Text.ToLowerInvariant().Where(char.IsAsciiLetter))
            is "id"
                or "videoid"
                or "postid"
                or "itemid"
        && column.Any(cell => cell.IsPost);

    private sealed record Cell(int Line, int Column, string Text)
    {
        public bool IsPost { get; } = PostLinks.Parse(Text) is not null;

        public bool IsLink => IsPost && !Digits.AreAll(Text);
    }
}
