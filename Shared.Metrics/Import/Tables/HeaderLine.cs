using Tracker.Metrics.Import.Cells;

namespace Tracker.Metrics.Import.Tables;

/// <summary>Finds a table's header, under titles and empty rows.</summary>
public static class HeaderLine
{
    public const int MostLines = 50;

    // Scrapers write a column for each entry of every list.
    public const int MostColumns = 2000;

    /// <summary>A title or a cell of data may read as one header.</summary>
    public const int FewestTellingCells = 2;

    /// <summary>A table without one gets numbers for its columns.</summary>
    public static (string[] Header, int LinesAbove) Find(List<string[]> lines)
    {
        var firstPost = lines.FindIndex(cells => cells.Any(IsPost) && FilledIn(cells) > 1);
        var above = firstPost < 0 ? lines : [.. lines.Take(firstPost)];
        var scores = above.Select(Score).ToList();
        var best = scores.DefaultIfEmpty().Max();
        var line =
            best >= FewestTellingCells ? scores.IndexOf(best)
            : firstPost >= 0 ? above.FindLastIndex(cells => FilledIn(cells) > 1)
            : above.FindIndex(cells => FilledIn(cells) >= Math.Clamp(above.Max(FilledIn), 1, 2));
        if (line >= 0)
            return (above[line], line + 1);
        return firstPost < 0 ? ([], 0) : ([.. lines[firstPost].Select((_, index) => Numbered(index))], firstPost);
    }

    /// <summary>English in any language, since the user's choices are stored under it.</summary>
    public static string Numbered(int position) => $"Column {position + 1}";

    /// <summary>How many cells of a line read as headers.</summary>
    public static int Score(string[] cells) =>
        cells
            .Take(MostColumns)
            .Distinct()
            .Count(cell => Headers.ColumnOf(cell) is not null || HeaderWords.Of(cell).Word != Word.None);

    private static int FilledIn(string[] cells) => cells.Count(cell => cell.Trim() != "");

    private static bool IsPost(string cell) => PostCells.IsId(cell) || PostCells.Link(cell) is not null;
}
