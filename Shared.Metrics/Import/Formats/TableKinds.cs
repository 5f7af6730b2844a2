using Tracker.Metrics.Import.Cells;
using Tracker.Metrics.Import.Guessing;
using Tracker.Metrics.Import.Plans;
using Tracker.Metrics.Import.Tables;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observations;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Metrics.Import.Formats;

/// <summary>The tables that Tracker imports, recognised by what they hold.</summary>
public static class TableKinds
{
    public static TableKind Posts =>
        new(
            new("posts", Say("A post")),
            RoleOffers.Posts,
            PostColumns.Guess,
            [
                new(Say("It has no column with links to TikTok posts, or their ids."), "url", "id"),
                new(Say("It has no column with views or other counts."), CountArrays.PostNames),
            ],
            ExtraColumns.ToPosts,
            sheet => new PostTable(sheet)
        );

    public static TableKind Log =>
        new(
            new("totals", Say("An account's totals at some time")),
            RoleOffers.Log,
            AccountColumns.GuessLog,
            [new(Say("It has no column with followers or other totals."), CountArrays.AccountNames)],
            ExtraColumns.ToLog,
            sheet => new AccountLog(sheet)
        );

    public static TableKind Days =>
        new(
            new("days", Say("An account's figures for one day")),
            RoleOffers.Days,
            AccountColumns.GuessDays,
            [
                new(Say("It has no column with dates."), "date"),
                new(Say("It has no column with views, followers or other daily figures."), DailySeries.Metrics),
            ],
            ExtraColumns.ToDays,
            sheet => new DailyReport(sheet)
        );

    public static TableKind Hours =>
        new(
            new("hours", Say("The active followers in one hour")),
            RoleOffers.Hours,
            AccountColumns.GuessHours,
            [
                new(Say("It has no column with dates."), "date"),
                new(Say("It has no column with hours."), "hour"),
                new(Say("It has no column with active followers."), "activeFollowers"),
            ],
            ExtraColumns.ToAudience,
            sheet => new ActivityReport(sheet)
        );

    public static TableKind Genders =>
        Shares(
            new("gender", Say("The followers of one gender")),
            Say("Followers' gender"),
            Say("It has no column with the gender."),
            Word.Gender,
            "followerGender"
        );
    public static TableKind Countries =>
        Shares(
            new("territory", Say("The followers of one country")),
            Say("Followers' country"),
            Say("It has no column with the country."),
            Word.Country,
            "followerCountries"
        );

    public static TableKind Own =>
        new(
            new("tracker", Say("A reading that Tracker exported")),
            RoleOffers.Own,
            GuessOwn,
            [
                new(Say("It has no column with accounts."), "account"),
                new(Say("It has no column with the times of the readings."), "readAt"),
            ],
            _ => [],
            sheet => new OwnReadings(sheet)
        );

    public static TableKind[] All => [Posts, Log, Days, Hours, Genders, Countries, Own];

    /// <summary>Null for a table that holds nothing that Tracker knows.</summary>
    public static TableKind? Recognise(Grid grid, MonthNames months)
    {
        bool Fits(TableKind kind) =>
            Guessed(kind, grid, months) is var layout && (layout.Doubts.Count > 0 || !kind.LackingIn(layout).Any());

        if (IsOwnExport(grid))
            return Own;
        if (grid.HasKnown("provisional") && Fits(Days))
            return Days;
        if (PostColumns.NamesPosts(grid) && !IsDailyWithPosts(grid, months))
            return Posts;
        TableKind[] audiences = [Hours, Genders, Countries];
        if (audiences.FirstOrDefault(Fits) is { } audience)
            return audience;
        if (AccountColumns.IsLog(grid))
            return Log;
        return Guessed(Days, grid, months).Has("date") && Fits(Days) ? Days : null;
    }

    private static bool IsOwnExport(Grid grid) =>
        grid.HasKnown("readAt")
        && grid.HasKnown("account")
        && (grid.HasKnown("id") || grid.HasKnown("url") || grid.HasKnown("followers"));

    private static Layout Guessed(TableKind kind, Grid grid, MonthNames months)
    {
        var layout = new Layout();
        kind.Guess(grid, months, layout);
        return layout;
    }

    // Someone has noted a post beside each day of Studio's figures.
    private static bool IsDailyWithPosts(Grid grid, MonthNames months) =>
        grid.HasKnown("date") && AccountColumns.IsFromStudio(grid) && !Guessed(Posts, grid, months).Has("postTime");

    private static void GuessOwn(Grid grid, MonthNames months, Layout layout)
    {
        foreach (var role in RoleOffers.Own.Select(offer => offer.Key))
            layout.GiveOneOf(role, grid.Columns.Where(column => column.Known == role));
    }

    /// <param name="kind">Its key is also the role of the column that names the groups.</param>
    private static TableKind Shares(Offer kind, string roleLabel, string refusal, Word word, string insight) =>
        new(
            kind,
            RoleOffers.Shares(new(kind.Key, roleLabel)),
            (grid, _, layout) => AccountColumns.GuessShares(grid, layout, kind.Key, word),
            [new(refusal, kind.Key), new(Say("It has no column with shares of the followers."), "distribution")],
            ExtraColumns.ToAudience,
            sheet => new ShareReport(sheet, kind.Key, insight)
        );
}
