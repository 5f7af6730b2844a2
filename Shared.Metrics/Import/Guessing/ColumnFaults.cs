using Tracker.Metrics.Import.Tables;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Metrics.Import.Guessing;

/// <summary>Words the reason of an <see cref="Objection"/>.</summary>
public static class ColumnFaults
{
    public static string OfComments(GridColumn column) =>
        Say("Its column “{column}” shows that the rows are comments, not posts.", column.ShortLabel);

    public static string OfPosts(GridColumn column) =>
        Say(
            "Its column “{column}” shows that the rows are about single posts. "
                + "Add a column with the link to each post, and import it again.",
            column.ShortLabel
        );

    public static string DailyGains(GridColumn column) =>
        Say(
            "Its column “{column}” shows that the counts rise and fall, "
                + "so they are each day's gains and not a post's totals.",
            column.ShortLabel
        );

    public static string LifetimeTotals(GridColumn column) =>
        Say(
            "Its column “{column}” shows that the counts are lifetime totals, not each day's gains.",
            column.ShortLabel
        );

    public static string OtherSpan(GridColumn column) =>
        Say("Its column “{column}” shows that a row is not one whole day.", column.ShortLabel);

    public static string OtherPlatform(GridColumn column) =>
        Say("Its column “{column}” names another platform than TikTok.", column.ShortLabel);

    public static string SeveralAccounts(GridColumn column) =>
        Say("Its column “{column}” names several accounts.", column.ShortLabel);

    public static string AccountsWithoutHandles(GridColumn column) =>
        Say("Its column “{column}” names several accounts, but not by their handles.", column.ShortLabel);

    public static string SplitsPost(GridColumn column) =>
        Say(
            "Its column “{column}” splits a post's counts over several rows, so that no row holds the whole.",
            column.ShortLabel
        );

    public static string SplitsAccount(GridColumn column) =>
        Say(
            "Its column “{column}” splits an account's counts over several rows, so that no row holds the whole.",
            column.ShortLabel
        );

    public static string SplitsDay(GridColumn column) =>
        Say(
            "Its column “{column}” splits a day's figures over several rows, so that no row holds the whole.",
            column.ShortLabel
        );

    public static string SplitsFollowers(GridColumn column) =>
        Say(
            "Its column “{column}” splits the followers over several rows, so that no row holds the whole.",
            column.ShortLabel
        );
}
