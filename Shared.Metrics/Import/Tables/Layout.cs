using Tracker.Metrics.Import.Plans;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Metrics.Import.Tables;

/// <summary>What Tracker has to ask before it reads some columns.</summary>
public sealed record Doubt(List<GridColumn> Columns, string Question);

/// <summary>
/// Which column has which role. A role is named as the column of Tracker's exports that holds the same.
/// </summary>
public sealed class Layout
{
    private readonly Dictionary<string, GridColumn> _columns = [];
    private readonly HashSet<int> _chosen = [];

    public List<Doubt> Doubts { get; } = [];

    /// <summary>Why a column is left out, where that may surprise.</summary>
    public List<string> Omissions { get; } = [];

    public bool Has(string role) => _columns.ContainsKey(role);

    public GridColumn? ColumnOf(string role) => _columns.GetValueOrDefault(role);

    public string? RoleOf(GridColumn column) => _columns.Keys.FirstOrDefault(role => _columns[role] == column);

    public bool IsChosen(GridColumn column) => _chosen.Contains(column.Position);

    public bool IsFree(GridColumn column) => !IsChosen(column) && RoleOf(column) is null;

    public void Give(string role, GridColumn? column)
    {
        if (column is not null && !Has(role) && IsFree(column))
            _columns[role] = column;
    }

    /// <summary>Nothing is asked about columns that the user has decided on.</summary>
    public void Ask(IEnumerable<GridColumn> columns, Func<GridColumn, string> question)
    {
        if (columns.Where(IsFree).ToList() is [var first, ..] open)
            Doubts.Add(new(open, question(first)));
    }

    /// <summary>Of columns that hold the same, the first will do. If they differ, the user has to say.</summary>
    public void GiveOneOf(string role, IEnumerable<GridColumn> candidates)
    {
        var free = candidates.Where(column => !Has(role) && IsFree(column)).ToList();
        if (free.Any(column => column.Filled.Count > 0))
            free = [.. free.Where(column => column.Filled.Count > 0)];
        if (free.FirstOrDefault(column => !column.Cells.SequenceEqual(free[0].Cells)) is { } rival)
            Doubts.Add(new(free, ReadAlike(free[0], rival)));
        else
            Give(role, free.FirstOrDefault());
    }

    /// <summary>Takes what the user has chosen, before anything is guessed.</summary>
    public void Choose(IEnumerable<ChosenRole> choices, Grid grid)
    {
        foreach (var (identity, role) in choices)
        {
            if (grid.Columns.FirstOrDefault(column => column.Identity == identity) is not { } column)
                continue;
            if (role != "")
                _columns[role] = column;
            _chosen.Add(column.Position);
        }
    }

    private static string ReadAlike(GridColumn one, GridColumn other) =>
        Say("“{column}” and “{otherColumn}” read alike, but differ.", one.Label, other.Label);
}
