using Tracker.Metrics.Observing;
using Transpiler.Interop;

namespace Tracker.Metrics.Messages;

/// <summary>With a limit: that many of the accounts seen last, and always the own ones, the watched ones and <paramref name="Including"/>.</summary>
[ObjectLiteral]
public sealed record GetAccounts(int? Limit, string? Including) : IRequest<AccountList>
{
    public const string Name = "GET_ACCOUNTS";

    public string Type { get; init; } = Name;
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
    double FirstSeen,
    double LastSeen,
    double? SignedInAt);

[ObjectLiteral]
public sealed record GetDaily(string? Account, string Metric) : IRequest<DailyList>
{
    public const string Name = "GET_DAILY";

    public string Type { get; init; } = Name;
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
    public const string Name = "GET_INSIGHTS";

    public string Type { get; init; } = Name;
}

[ObjectLiteral]
public sealed record InsightList(Insight[] Insights);

[ObjectLiteral]
public sealed record DeleteData(string? Account) : IRequest<Done>
{
    public const string Name = "DELETE_DATA";

    public string Type { get; init; } = Name;
}
