using Tracker.Metrics.Import.Cells;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Texts;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Metrics.Import.Tables;

/// <summary>One column, as its header and the sample of its cells show it.</summary>
/// <param name="twinsBefore">How many columns to its left have the same header.</param>
public sealed class GridColumn(int position, string header, int twinsBefore, List<Line> sample)
{
    private const int CellsJudged = 200;
    private const int LongestLabel = 40;

    private readonly HeaderSense _sense = HeaderWords.Of(header);

    public int Position => position;

    public string Header => header;

    /// <summary>What the user is shown for its header.</summary>
    public string Label =>
        field ??= header == HeaderLine.Numbered(position) ? Say("Column {number}", $"{position + 1}") : header;

    public string ShortLabel => LongTexts.Shorten(Label, LongestLabel);

    /// <summary>The header in lower case, with only its letters and digits.</summary>
    public string Key { get; } = Headers.Key(header);

    /// <summary>Tells it from the other columns, wherever it stands.</summary>
    public string Identity => header.ToLowerInvariant() + (twinsBefore > 0 ? $"#{twinsBefore + 1}" : "");

    /// <summary>What TikTok's or Tracker's own files mean by this header.</summary>
    public string? Known { get; } = Headers.ColumnOf(header);

    public Word Word => _sense.Word;

    public bool IsOfAuthor => _sense.IsOfAuthor;

    /// <summary>One for each line of the sample.</summary>
    public List<string> Cells => field ??= [.. sample.Select(line => line.At(position).Trim())];

    /// <summary>The cells that say something.</summary>
    public List<string> Filled => field ??= [.. Cells.Where(cell => !NumberCells.IsMissing(cell))];

    /// <summary>The different things that the cells name. Case and a leading @ do not count.</summary>
    public List<string> Names => [.. Filled.Select(cell => AccountRef.Normalize(cell) ?? cell).Distinct()];

    /// <summary>The share of its filled cells that pass a test. 0 if it has none.</summary>
    public double ShareOf(Func<string, bool> test)
    {
        var every = Math.Max(1, Filled.Count / CellsJudged);
        var judged = Filled.Where((_, index) => index % every == 0).ToList();
        return judged.Count(test) / Math.Max(1.0, judged.Count);
    }

    public bool Mostly(Func<string, bool> test) => ShareOf(test) >= 0.5;
}
