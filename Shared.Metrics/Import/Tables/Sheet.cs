using Tracker.Metrics.Import.Cells;
using Tracker.Metrics.Observations;

namespace Tracker.Metrics.Import.Tables;

/// <summary>A table whose columns have their roles.</summary>
public sealed class Sheet(Grid grid, Layout layout, CellLanguages languages)
{
    public Grid Grid => grid;

    public Layout Layout => layout;

    public CellLanguages Languages => languages;

    /// <summary>Read from the file as they are asked for.</summary>
    public IEnumerable<Row> Rows => grid.Lines.Select(line => new Row(this, line));

    public List<Row> Sample => field ??= [.. grid.Sample.Select(line => new Row(this, line))];

    /// <summary>The account that its column of handles names, if it names only one.</summary>
    public AccountRef? Owner =>
        layout.ColumnOf("account")?.Names is [var only] ? AccountRef.Of(null, PostCells.HandleIn(only)) : null;

    public bool Has(string role) => layout.Has(role);

    /// <summary>One for each row of the sample, and empty if no column has the role.</summary>
    public List<string> SampleOf(string role) => layout.ColumnOf(role)?.Cells ?? [.. grid.Sample.Select(_ => "")];
}
