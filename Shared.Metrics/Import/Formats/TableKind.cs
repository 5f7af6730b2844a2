using Tracker.Metrics.Import.Cells;
using Tracker.Metrics.Import.Guessing;
using Tracker.Metrics.Import.Plans;
using Tracker.Metrics.Import.Tables;

namespace Tracker.Metrics.Import.Formats;

/// <summary>What one row of a table stands for, and how such a table is read.</summary>
/// <param name="Offer">Its key is stored with the user's choices.</param>
/// <param name="Guess">Gives roles to the columns that have none yet.</param>
/// <param name="Needs">A column for one of the roles in each.</param>
public sealed record TableKind(
    Offer Offer,
    Offer[] Roles,
    Action<Grid, MonthNames, Layout> Guess,
    Need[] Needs,
    Func<Sheet, List<Objection>> Objections,
    Func<Sheet, IImport> Open
)
{
    public IEnumerable<string> LackingIn(Layout layout) =>
        Needs.Where(need => !need.Roles.Any(layout.Has)).Select(need => need.Refusal);
}

/// <param name="Refusal">Says that the table has no such column.</param>
public sealed record Need(string Refusal, params string[] Roles);
