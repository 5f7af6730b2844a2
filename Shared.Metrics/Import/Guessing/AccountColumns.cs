using Tracker.Metrics.Import.Cells;
using Tracker.Metrics.Import.Tables;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observations;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Metrics.Import.Guessing;

/// <summary>Guesses the columns of the tables that are about whole accounts.</summary>
public static class AccountColumns
{
    // Columns that a profile's page cannot give.
    private static readonly string[] OnlyInStudio =
    [
        "profileViews",
        "followerDifference",
        "uniqueViewers",
        "newViewers",
        "returningViewers",
        "reachedAudience",
        "engagedAudience",
    ];

    private static readonly (string Metric, Word Word)[] DailyWords =
    [
        ("views", Word.Views),
        ("likes", Word.Likes),
        ("comments", Word.Comments),
        ("shares", Word.Shares),
        ("followers", Word.Followers),
    ];

    public static bool IsFromStudio(Grid grid) => OnlyInStudio.Any(grid.HasKnown) || grid.Columns.Any(IsProfileViews);

    /// <summary>Whether its rows are lifetime totals, as a profile shows them, and not one day's gains.</summary>
    public static bool IsLog(Grid grid)
    {
        var layout = new Layout();
        GiveTotals(layout, grid);
        var hasTotalsOnly =
            layout.Has("following") || layout.ColumnOf("videos")?.NeverFalls(layout.ColumnOf("account")) == true;
        if (!layout.Has("followers"))
            return false;
        if (IsFromStudio(grid))
            return hasTotalsOnly && layout.Has("likes") && !grid.Says(Word.Comments);

        var likesNeverFall = layout.ColumnOf("likes")?.NeverFalls(layout.ColumnOf("account"));
        return hasTotalsOnly || (likesNeverFall ?? layout.Has("account"));
    }

    public static void GuessLog(Grid grid, MonthNames months, Layout layout)
    {
        GiveTotals(layout, grid);
        layout.Give("readAt", DateCandidates.OfRows(grid, months));
        layout.AskForAny(
            grid,
            CountArrays.AccountNames,
            Say("No header says which columns hold followers, likes and so on.")
        );
    }

    public static void GuessDays(Grid grid, MonthNames months, Layout layout)
    {
        layout.Give("date", DateCandidates.OfRows(grid, months));
        layout.GiveAccount(grid);
        foreach (var role in DailySeries.Metrics.Append("provisional"))
        {
            var known = grid.Columns.Where(column => column.Known == role).ToList();
            layout.GiveOneOf(role, known);
            if (known.Count == 0 && DailyWords.Any(entry => entry.Metric == role))
            {
                var own = grid.Columns.Where(column => !column.IsOfAuthor && column.Known is null);
                layout.GiveCount(role, own, DailyWords.First(entry => entry.Metric == role).Word);
            }
        }

        layout.Give("profileViews", grid.Columns.FirstOrDefault(IsProfileViews));
    }

    public static void GuessHours(Grid grid, MonthNames months, Layout layout)
    {
        layout.Give("date", DateCandidates.OfRows(grid, months));
        layout.GiveOneOf("hour", grid.Columns.Saying(Word.Hour));
        layout.GiveOneOf("activeFollowers", grid.Columns.Saying(Word.Active));
        layout.GiveAccount(grid);
    }

    /// <param name="role">Of the column that names the groups.</param>
    public static void GuessShares(Grid grid, Layout layout, string role, Word word)
    {
        layout.GiveOneOf(role, grid.Columns.Saying(word));
        var shares = grid.Columns.Saying(Word.Percentage, Word.Shares);
        layout.Give("distribution", shares.FirstOrDefault(column => column.Known == "distribution"));
        layout.Give("distribution", shares.FirstOrDefault(column => column.Mostly(IsShare)));
        layout.GiveAccount(grid);
    }

    private static bool IsShare(string cell) => NumberCells.Fractional(cell) is > 0 and < 1;

    private static bool IsProfileViews(GridColumn column) =>
        column is { Word: Word.ProfileViews } or { Word: Word.Views, IsOfAuthor: true };

    // An account's "diggCount" is the likes that it has given.
    private static void GiveTotals(Layout layout, Grid grid)
    {
        layout.GiveAccount(grid);
        layout.Give(
            "account",
            grid.Columns.Saying(Word.Name, Word.Link).FirstOrDefault(column => column.HoldsHandles())
        );
        layout.GiveCount("followers", grid.Columns, Word.Followers);
        layout.GiveCount("following", grid.Columns, Word.Following);
        layout.Give(
            "likes",
            grid.Columns.Saying(Word.Hearts).MaxBy(column => ColumnTests.CountsIn(column.Cells).Count)
        );
        layout.GiveCount("likes", grid.Columns, Word.Likes);
        layout.GiveCount("videos", grid.Columns, Word.Videos);
    }
}
