using Tracker.Metrics.Import.Cells;
using Tracker.Metrics.Import.Tables;
using Tracker.Metrics.Numbers;

namespace Tracker.Metrics.Import.Guessing;

/// <summary>
/// Reads which post a line is about, and whose, as far as the table as a whole can be trusted with that.
/// </summary>
public sealed class PostKeys
{
    // One real id in 500 looks rounded by chance.
    private const double MostRoundedByChance = 0.02;
    private const double MostOddNames = 0.1;

    private readonly GridColumn? _links;
    private readonly GridColumn? _ids;
    private readonly bool _areIdsIntact;

    public PostKeys(Layout layout)
    {
        _links = layout.ColumnOf("url");
        _ids = layout.ColumnOf("id");
        var rounded = _ids?.Filled.Count(cell => NumberCells.Id(cell) is null) ?? 0;
        _areIdsIntact = rounded <= _ids?.Filled.Count * MostRoundedByChance;

        var names = (_links?.Filled ?? []).Select(cell => PostCells.Link(cell)?.Name ?? "").Distinct().ToList();
        var oddNames = names.Count(name => name != "" && !PostCells.CanBeHandle(name));
        HasDisplayNames = oddNames > 0 && oddNames >= names.Count * MostOddNames;
        LinksNameAccounts = !HasDisplayNames && names.Any(name => PostCells.HandleIn(name) is not null);
    }

    /// <summary>Its links have display names where handles belong, so even those that look right name nobody.</summary>
    public bool HasDisplayNames { get; }

    public bool LinksNameAccounts { get; }

    public CellLink? LinkOf(Line line) => _links is null ? null : PostCells.Link(line.At(_links.Position));

    public string? HandleOf(CellLink? link) => link is null || HasDisplayNames ? null : PostCells.HandleIn(link.Name);

    /// <summary>The link goes first, since a spreadsheet cannot round it.</summary>
    public string? IdOf(Line line) => LinkOf(line)?.Id ?? IdAlone(line);

    public string? IdAlone(Line line)
    {
        if (_ids is null || NumericIds.ReadId(NumberCells.IdAsWritten(line.At(_ids.Position))) is not { } id)
            return null;
        var isChance = _areIdsIntact && !id.EndsWith("0000", StringComparison.Ordinal);
        return isChance || !NumericIds.LooksRounded(id) ? id : null;
    }
}
