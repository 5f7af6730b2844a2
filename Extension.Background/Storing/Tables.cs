using Tracker.Background.Refreshing;
using Tracker.Metrics.Alerts;
using Tracker.Metrics.History;
using Tracker.Metrics.Messages;
using Tracker.Metrics.Observing;
using Tracker.Metrics.Records;
using Transpiler.Interop;

namespace Tracker.Background.Storing;

/// <summary>The keys of the accounts that have had a handle.</summary>
[ObjectLiteral]
public sealed record HandleHolders(string[] Keys);

/// <summary>The current schema. docs/architecture.md describes the keys.</summary>
public static class Tables
{
    public const string OverallKey = "totals";
    public const string SessionKey = "session";

    public static readonly Table<PostRecord> Posts = new("posts");
    public static readonly Index<PostRecord> PostsByViews = new(Posts, "byViews");
    public static readonly Index<PostRecord> PostsByAccount = new(Posts, "byAccount");
    public static readonly Index<PostRecord> PostsByDate = new(Posts, "byDate");
    public static readonly Table<AccountRecord> Accounts = new("accounts");
    public static readonly Index<AccountRecord> AccountsByRecency = new(Accounts, "byRecency");
    public static readonly Index<AccountRecord> OwnAccounts = new(Accounts, "bySignIn");
    public static readonly Table<HandleHolders> Handles = new("handles");
    public static readonly Table<ReadingPage> Readings = new("readings");
    public static readonly Table<DailyRun> Daily = new("daily");
    public static readonly Table<InsightSet> Insights = new("insights");
    public static readonly Table<SourceHealth> Sources = new("sources");
    public static readonly Table<Totals> Overall = new("state");
    public static readonly Table<Session> LastSession = new("state");

    public static readonly Table<Alert> Alerts = new("alerts");
    public static readonly Table<Alert> Deliveries = new("deliveries");
    public static readonly Table<Mark> Marks = new("marks");
    public static readonly Table<Attempt> Attempts = new("attempts");

    public static string[] Names =>
        [Posts.Name, Accounts.Name, Handles.Name, Readings.Name, Daily.Name, Insights.Name, Sources.Name, Overall.Name, Alerts.Name, Deliveries.Name, Marks.Name, Attempts.Name];
}
