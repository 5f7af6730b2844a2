using Tracker.Metrics.Import.Cells;
using Tracker.Metrics.Import.Guessing;
using Tracker.Metrics.Import.Tables;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observations;

namespace Tracker.Metrics.Import.Formats;

/// <summary>The tables that Tracker imports, recognised by what they hold.</summary>
public static class TableKinds
{
    public static readonly TableKind Posts = new(
        new("posts", "A post"),
        RoleOffers.Posts,
        PostColumns.Guess,
        [new("links to TikTok posts, or their ids", "url", "id"), new("views or other counts", CountArrays.PostNames)],
        ExtraColumns.ToPosts,
        sheet => new PostTable(sheet)
    );

    public static readonly TableKind Log = new(
        new("totals", "An account's totals at some time"),
        RoleOffers.Log,
        AccountColumns.GuessLog,
        [new("followers or other totals", CountArrays.AccountNames)],
        ExtraColumns.ToLog,
        sheet => new AccountLog(sheet)
    );

    public static readonly TableKind Days = new(
        new("days", "An account's figures for one day"),
        RoleOffers.Days,
        AccountColumns.GuessDays,
        [new("dates", "date"), new("views, followers or other daily figures", DailySeries.Metrics)],
        ExtraColumns.ToDays,
        sheet => new DailyReport(sheet)
    );

    public static readonly TableKind Hours = new(
        new("hours", "The active followers in one hour"),
        RoleOffers.Hours,
        AccountColumns.GuessHours,
        [new("dates", "date"), new("hours", "hour"), new("active followers", "activeFollowers")],
        ExtraColumns.ToAudience,
        sheet => new ActivityReport(sheet)
    );

    public static readonly TableKind Genders = Shares("gender", Word.Gender, "gender", "followerGender");
    public static readonly TableKind Countries = Shares("territory", Word.Country, "country", "followerCountries");

    public static readonly TableKind Own = new(
        new("tracker", "A reading that Tracker exported"),
        RoleOffers.Own,
        GuessOwn,
        [new("accounts", "account"), new("the times of the readings", "readAt")],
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

    private static TableKind Shares(string role, Word word, string noun, string insight) =>
        new(
            new(role, $"The followers of one {noun}"),
            RoleOffers.Shares(new(role, $"Followers' {noun}")),
            (grid, _, layout) => AccountColumns.GuessShares(grid, layout, role, word),
            [new($"the {noun}", role), new("shares of the followers", "distribution")],
            ExtraColumns.ToAudience,
            sheet => new ShareReport(sheet, role, insight)
        );
}
