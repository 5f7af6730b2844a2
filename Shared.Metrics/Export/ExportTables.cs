using Tracker.Metrics.Money;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observations;

namespace Tracker.Metrics.Export;

public enum CellKind
{
    Text,
    Number,
    Flag,
    Day,
    Moment,
}

public sealed record ExportColumn(string Name, CellKind Kind);

/// <summary>What the rows of a table are asked for by.</summary>
public enum ExportSubject
{
    Post,
    Account,
    Campaign,
    Topic,
}

public sealed record ExportTable(string Name, string Title, ExportSubject Subject, ExportColumn[] Columns)
{
    public int PositionOf(string name) => Array.FindIndex(Columns, column => column.Name == name);
}

/// <summary>The columns of each export. They are a public contract, so new ones go at the end.</summary>
public static class ExportTables
{
    public static readonly ExportTable Posts = new(
        "posts",
        "Posts",
        ExportSubject.Post,
        [
            .. Of(CellKind.Text, "id", "account", "accountId", "url", "caption"),
            new("postedAt", CellKind.Moment),
            new("postedOn", CellKind.Day),
            .. Counts(CountArrays.PostNames),
            .. Of(CellKind.Text, "hashtags", "soundId", "soundTitle"),
            new("durationSeconds", CellKind.Number),
            .. Of(CellKind.Flag, "pinned", "photo", "private", "scheduled", "ad"),
            new("readAt", CellKind.Moment),
            new("state", CellKind.Text),
            new("stateSince", CellKind.Moment),
            .. Of(CellKind.Text, "onScreenText", "labels"),
        ]
    );

    public static readonly ExportTable History = new(
        "history",
        "Post history",
        ExportSubject.Post,
        [
            .. Of(CellKind.Text, "id", "account", "accountId", "url"),
            .. Counts(CountArrays.PostNames),
            new("ad", CellKind.Flag),
            new("readAt", CellKind.Moment),
        ]
    );

    public static readonly ExportTable Daily = new(
        "daily",
        "Daily figures",
        ExportSubject.Account,
        [
            .. Of(CellKind.Text, "account", "accountId"),
            new("day", CellKind.Day),
            .. DailySeries.Metrics.Select(metric => new ExportColumn(metric, CellKind.Number)),
            new("provisional", CellKind.Flag),
        ]
    );

    public static readonly ExportTable Accounts = new(
        "accounts",
        "Account history",
        ExportSubject.Account,
        [
            .. Of(CellKind.Text, "account", "accountId"),
            .. Counts(CountArrays.AccountNames),
            new("readAt", CellKind.Moment),
        ]
    );

    public static readonly ExportTable Payouts = new(
        "payouts",
        "Campaign payouts",
        ExportSubject.Campaign,
        [
            .. Of(CellKind.Text, "campaign", "creator", "link", "caption", "status"),
            new("countedViews", CellKind.Number),
            new("countedAt", CellKind.Moment),
            new("currency", CellKind.Text),
            .. Of(CellKind.Number, "payment", "paymentLow", "paymentHigh"),
            new("state", CellKind.Text),
            new("stateSince", CellKind.Moment),
        ]
    );

    public static readonly ExportTable Earnings = new(
        "earnings",
        "Earnings by day",
        ExportSubject.Account,
        [
            .. Of(CellKind.Text, "account", "accountId"),
            new("day", CellKind.Day),
            new("currency", CellKind.Text),
            .. Of(
                CellKind.Number,
                ["total", .. Programmes.Known.Select(programme => programme.Column), "otherProgrammes"]
            ),
        ]
    );

    public static readonly ExportTable PostEarnings = new(
        "postEarnings",
        "Earnings by post",
        ExportSubject.Account,
        [
            .. Of(CellKind.Text, "id", "account", "url", "caption", "currency"),
            new("earned", CellKind.Number),
            new("atLeast", CellKind.Flag),
            new("rpm", CellKind.Number),
            new("readAt", CellKind.Moment),
        ]
    );

    public static readonly ExportTable Topics = new(
        "topics",
        "Hashtags and sounds",
        ExportSubject.Topic,
        [
            .. Of(CellKind.Text, "kind", "topicId", "name", "url"),
            .. Counts(TopicCounts.Names),
            new("readAt", CellKind.Moment),
        ]
    );

    /// <summary>Those that Tracker reads again.</summary>
    public static readonly ExportTable[] Importable = [Posts, History, Daily, Accounts];

    public static readonly ExportTable[] All = [.. Importable, Payouts, Earnings, PostEarnings, Topics];

    public static ExportTable Named(string name) => All.First(table => table.Name == name);

    private static IEnumerable<ExportColumn> Of(CellKind kind, params string[] names) =>
        names.Select(name => new ExportColumn(name, kind));

    private static IEnumerable<ExportColumn> Counts(string[] names) =>
        names
            .Select(name => new ExportColumn(name, CellKind.Number))
            .Concat(Of(CellKind.Text, "approximate", "roundedTo"));
}
