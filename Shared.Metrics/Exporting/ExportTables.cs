using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observing;

namespace Tracker.Metrics.Exporting;

public enum CellKind { Text, Number, Flag, Day, Moment }

public sealed record ExportColumn(string Name, CellKind Kind);

/// <param name="IsOfPosts">Whether its rows are asked for by post id, rather than by account key.</param>
public sealed record ExportTable(string Name, string Title, bool IsOfPosts, ExportColumn[] Columns);

/// <summary>The columns of each export. They are a public contract, so new ones go at the end.</summary>
public static class ExportTables
{
    public static readonly ExportTable Posts = new("posts", "Posts", true,
    [
        .. Of(CellKind.Text, "id account accountId url caption"),
        new("postedAt", CellKind.Moment),
        new("postedOn", CellKind.Day),
        .. Counts(CountArrays.PostNames),
        .. Of(CellKind.Text, "hashtags soundId soundTitle"),
        new("durationSeconds", CellKind.Number),
        .. Of(CellKind.Flag, "pinned photo private scheduled ad"),
        new("readAt", CellKind.Moment),
    ]);

    public static readonly ExportTable History = new("history", "Post history", true,
        [.. Of(CellKind.Text, "id account accountId url"), .. Counts(CountArrays.PostNames), new("ad", CellKind.Flag), new("readAt", CellKind.Moment)]);

    public static readonly ExportTable Daily = new("daily", "Daily figures", false,
        [.. Of(CellKind.Text, "account accountId"), new("day", CellKind.Day), .. DailySeries.Metrics.Select(metric => new ExportColumn(metric, CellKind.Number)), new("provisional", CellKind.Flag)]);

    public static readonly ExportTable Accounts = new("accounts", "Account history", false,
        [.. Of(CellKind.Text, "account accountId"), .. Counts(CountArrays.AccountNames), new("readAt", CellKind.Moment)]);

    public static readonly ExportTable[] All = [Posts, History, Daily, Accounts];

    public static ExportTable Named(string name) => All.Where(table => table.Name == name).First();

    private static IEnumerable<ExportColumn> Of(CellKind kind, string names) => names.Split(' ').Select(name => new ExportColumn(name, kind));

    private static IEnumerable<ExportColumn> Counts(string[] names) => names.Select(name => new ExportColumn(name, CellKind.Number)).Concat(Of(CellKind.Text, "approximate roundedTo"));
}
