using Tracker.Metrics.Calendar;
using Tracker.Metrics.Messaging;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Settings;
using Transpiler.Interop;

namespace Tracker.Metrics.Accounts;

/// <summary>
/// With a limit: that many of the accounts seen last, and always the own ones, the watched ones and
/// <paramref name="Including"/>.
/// </summary>
[ObjectLiteral]
public sealed record GetAccounts(int? Limit, string? Including) : IRequest<AccountList>
{
    public static RequestName<GetAccounts, AccountList> Name => new("GET_ACCOUNTS");

    public string Type { get; init; } = Name.Text;
}

[ObjectLiteral]
public sealed record AccountList(Account[] Accounts);

/// <param name="Key">Names the account in requests even when it has no handle, or shares one.</param>
[ObjectLiteral]
public sealed record Account(
    string Key,
    string? Id,
    string? Handle,
    string? Nickname,
    bool Own,
    bool Watched,
    double? Followers,
    double? Following,
    double? Likes,
    double? Videos,
    string[] Approximate,
    int PostsTracked,
    Moment FirstSeen,
    Moment LastSeen,
    Moment? SignedInAt
)
{
    /// <summary>Its counts are from a file without a date.</summary>
    public bool Undated { get; init; }

    /// <summary><c>deleted</c> when TikTok knows no account by its handle, <c>private</c>, or null.</summary>
    public string? State { get; init; }

    public Moment? StateSince { get; init; }
}

[ObjectLiteral]
public sealed record GetDaily(string? Account, string Metric) : IRequest<DailyList>
{
    public static RequestName<GetDaily, DailyList> Name => new("GET_DAILY");

    public string Type { get; init; } = Name.Text;
}

/// <param name="Provisional">The days whose value may belong to the day before or after.</param>
[ObjectLiteral]
public sealed record DailyList(DayValue[] Days, string[] Provisional);

[ObjectLiteral]
public sealed record DayValue(string Day, double Value);

/// <summary>Studio's breakdowns of a post or, without an id, of an account.</summary>
[ObjectLiteral]
public sealed record GetInsights(string? Account, string? Id) : IRequest<InsightList>
{
    public static RequestName<GetInsights, InsightList> Name => new("GET_INSIGHTS");

    public string Type { get; init; } = Name.Text;
}

[ObjectLiteral]
public sealed record InsightList(Insight[] Insights);

/// <param name="Since">The first day wanted. Without it, the first day known.</param>
[ObjectLiteral]
public sealed record GetTrend(string Account, Day? Since) : IRequest<Trend>
{
    public static RequestName<GetTrend, Trend> Name => new("GET_TREND");

    public string Type { get; init; } = Name.Text;
}

[ObjectLiteral]
public sealed record WatchAccount(string Account, bool Watched) : IRequest<SettingsReply>
{
    public static RequestName<WatchAccount, SettingsReply> Name => new("WATCH_ACCOUNT");

    public string Type { get; init; } = Name.Text;
}

/// <summary>Adds many accounts to the watch list.</summary>
[ObjectLiteral]
public sealed record WatchAccounts(string[] Accounts) : IRequest<WatchedMany>
{
    public static RequestName<WatchAccounts, WatchedMany> Name => new("WATCH_ACCOUNTS");

    public string Type { get; init; } = Name.Text;
}

/// <param name="Refused">Those that name no account. The others are watched.</param>
[ObjectLiteral]
public sealed record WatchedMany(UserSettings Settings, string[] Refused);
