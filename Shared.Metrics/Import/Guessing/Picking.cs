using Tracker.Metrics.Import.Cells;
using Tracker.Metrics.Import.Tables;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Metrics.Import.Guessing;

/// <summary>The steps that the guesses for several kinds of table share.</summary>
public static class Picking
{
    /// <summary>The columns with the first of some words that any has.</summary>
    public static List<GridColumn> Saying(this IEnumerable<GridColumn> columns, params Word[] words) =>
        words.Select(word => columns.Where(column => column.Word == word).ToList()).FirstOrDefault(IsAny) ?? [];

    public static void GiveCount(this Layout layout, string role, IEnumerable<GridColumn> columns, params Word[] words)
    {
        var named = columns
            .Where(column => words.Contains(column.Word) && layout.IsFree(column) && column.MayHoldCounts())
            .ToList();
        var workedOut = named.Where(column => column.IsWorkedOut()).ToList();
        layout.Omissions.AddRange(workedOut.Select(WhyLeftOut));
        layout.GiveOneOf(role, named.Except(workedOut).Saying(words));
    }

    /// <param name="isSure">Takes only a header that says "handle" or the like, and no mere "author".</param>
    public static void GiveAccount(this Layout layout, Grid grid, bool isSure = false)
    {
        bool MayName(GridColumn column) =>
            column.Word == Word.Handle || (!isSure && column is { IsOfAuthor: true, Word: Word.Name or Word.Link });

        var named = grid.Columns.Where(column => MayName(column) && column.HoldsHandles()).ToList();
        layout.Give("account", named.Saying(Word.Handle, Word.Name, Word.Link).FirstOrDefault());

        // One id without a handle would make an account without a name, where the user can give that.
        var ids = grid.Columns.Where(column => column is { IsOfAuthor: true, Word: Word.Id });
        var isNamed = isSure || layout.Has("account") || grid.HasKnown("provisional");
        layout.Give(
            "accountId",
            ids.FirstOrDefault(column => column.Mostly(PostCells.IsAccountId) && (isNamed || column.Names.Count > 1))
        );
    }

    /// <summary>Asks about the columns of numbers, if none is known to hold what the table is read for.</summary>
    public static void AskForAny(this Layout layout, Grid grid, string[] roles, string question)
    {
        var numbers = grid.Columns.Where(column => column is { Word: Word.None, Header: not "" });
        if (!roles.Any(layout.Has) && layout.Doubts.Count == 0)
            layout.Ask(numbers.Where(column => column.HoldsWholeNumbers()), _ => question);
    }

    private static string WhyLeftOut(GridColumn column) =>
        Say("“{column}” is left out: it has fractions, so it was worked out and not counted.", column.ShortLabel);

    private static bool IsAny(List<GridColumn> columns) => columns.Count > 0;
}
