using static Tracker.Metrics.Texts.Words;

namespace Tracker.Metrics.Import.Tables;

/// <summary>What a cell should have held.</summary>
public enum Expected
{
    Count,
    Number,
    WholeNumber,
    Share,
    Flag,
    Name,
    Hour,
    Date,
    Past,
    PastDate,
    PastTime,
    DaySinceNewestPost,
    Handle,
    AccountId,
    PostId,
    UnroundedPostId,
    PostLink,
}

public static class CellFaults
{
    /// <summary>Says that a cell holds something else than was expected.</summary>
    public static string Describe(string column, string cell, Expected expected) =>
        expected switch
        {
            _ when cell == "" => Say("{column} is empty.", column),
            Expected.Count => Say("{column} is “{cell}”, which is not a count.", column, cell),
            Expected.Number => Say("{column} is “{cell}”, which is not a number.", column, cell),
            Expected.WholeNumber => Say(
                "{column} is “{cell}”, which is not a whole number with all its digits.",
                column,
                cell
            ),
            Expected.Share => Say(
                "{column} is “{cell}”, which is not a share from 0 to 1, or a percentage.",
                column,
                cell
            ),
            Expected.Flag => Say("{column} is “{cell}”, which is not true or false.", column, cell),
            Expected.Name => Say("{column} is “{cell}”, which is not a name.", column, cell),
            Expected.Hour => Say("{column} is “{cell}”, which is not an hour.", column, cell),
            Expected.Date => Say("{column} is “{cell}”, which is not a date.", column, cell),
            Expected.Past => Say("{column} is “{cell}”, which is not in the past.", column, cell),
            Expected.PastDate => Say("{column} is “{cell}”, which is not a date in the past.", column, cell),
            Expected.PastTime => Say("{column} is “{cell}”, which is not a time in the past.", column, cell),
            Expected.DaySinceNewestPost => Say(
                "{column} is “{cell}”, which is not a day between its newest post and today.",
                column,
                cell
            ),
            Expected.Handle => Say("{column} is “{cell}”, which is not a handle.", column, cell),
            Expected.AccountId => Say("{column} is “{cell}”, which is not a whole id.", column, cell),
            Expected.PostId => Say("{column} is “{cell}”, which is not the id of a post.", column, cell),
            Expected.UnroundedPostId => Say(
                "{column} is “{cell}”, which is not a whole id (a spreadsheet may have rounded it), "
                    + "and no link gives it.",
                column,
                cell
            ),
            _ => Say("{column} is “{cell}”, which is not a link to a post.", column, cell),
        };
}
