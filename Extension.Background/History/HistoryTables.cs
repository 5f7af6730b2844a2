using Tracker.Background.Storage;
using Tracker.Metrics.History;
using Tracker.Metrics.Json;
using Transpiler.Interop;
using static Tracker.Metrics.Json.Shapes;

namespace Tracker.Background.History;

/// <summary>The keys of the accounts that have had a handle.</summary>
[ObjectLiteral]
public sealed record HandleHolders(string[] Keys);

/// <summary>The tables that findings are merged into.</summary>
public static class HistoryTables
{
    public static readonly Table<PostRecord> Posts = new("posts", since: 1, PostRecord.Shape)
    {
        KeyProperty = "id",
        Indexes =
        [
            new("byViews", Since: 1),
            new("byAccount", Since: 1),
            new("byDate", Since: 1),
            new("byReading", Since: 2, ["claim.account", "timeline.lastAt"]),
        ],
    };

    public static readonly Order<PostRecord> PostsByViews = new(Posts, "byViews");
    public static readonly Order<PostRecord> PostsByAccount = new(Posts, "byAccount");
    public static readonly Order<PostRecord> PostsByDate = new(Posts, "byDate");
    public static readonly Order<PostRecord> PostsByReading = new(Posts, "byReading");

    public static readonly Table<AccountRecord> Accounts = new("accounts", since: 1, AccountRecord.Shape)
    {
        KeyProperty = "key",
        Indexes = [new("byRecency", Since: 1), new("bySignIn", Since: 1)],
    };

    public static readonly Order<AccountRecord> AccountsByRecency = new(Accounts, "byRecency");
    public static readonly Order<AccountRecord> OwnAccounts = new(Accounts, "bySignIn");

    public static readonly Table<HandleHolders> Handles = new("handles", since: 1, With(("keys", ListOf(Text))));
    public static readonly Table<ReadingPage> Readings = new("readings", since: 1, ReadingPage.Shape);
    public static readonly Table<JournalRow> Journal = new(
        "journal",
        since: 3,
        With(("entries", ListOf(JournalEntryShape)))
    );
    public static readonly Table<DailyRun> Daily = new("daily", since: 1, DailyRun.Shape);
    public static readonly Table<InsightSet> Insights = new("insights", since: 1, InsightSet.Shape);
    public static readonly Slot<Totals> Overall = new("totals", Totals.Shape);

    private static Func<JsonValue?, bool> JournalEntryShape =>
        With(("subject", Text), ("position", Whole(0, 1e9)), ("readings", ReadingPage.Shape));
}
