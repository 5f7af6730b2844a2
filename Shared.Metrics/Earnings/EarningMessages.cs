using Tracker.Metrics.Calendar;
using Tracker.Metrics.Messaging;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Posts;
using Transpiler.Interop;

namespace Tracker.Metrics.Earnings;

/// <summary>Without a currency, the one that was read last.</summary>
[ObjectLiteral]
public sealed record GetEarnings(string? Account, string? Currency) : IRequest<EarningReport>
{
    public static RequestName<GetEarnings, EarningReport> Name => new("GET_EARNINGS");

    public string Type { get; init; } = Name.Text;
}

/// <summary>TikTok's estimates in one currency. Amounts are in its main unit, and exact to the minor one.</summary>
/// <param name="Currencies">All in which something is stored. Each may state the same income.</param>
/// <param name="Days">From all programmes, oldest first. A day that was never read is left out.</param>
/// <param name="Posts">The highest amount first.</param>
[ObjectLiteral]
public sealed record EarningReport(
    string? Currency,
    string[] Currencies,
    EarnedDay[] Days,
    ProgrammeEarnings[] Programmes,
    EarningPost[] Posts,
    Moment? ReadAt
);

/// <param name="Day">A UTC day, as <c>2026-03-31</c>.</param>
[ObjectLiteral]
public sealed record EarnedDay(string Day, double Amount);

/// <param name="SixtyDays">TikTok's latest total for 60 days, with the last of them.</param>
[ObjectLiteral]
public sealed record ProgrammeEarnings(int Programme, string Name, EarnedDay[] Days, EarnedDay? SixtyDays);

/// <param name="AtLeast">Whether the amount may be of only part of the post's life.</param>
/// <param name="Rpm">For 1,000 qualified views, as TikTok states it.</param>
/// <param name="Countries">Each one's share of the qualified views.</param>
[ObjectLiteral]
public sealed record EarningPost(
    string Id,
    double Amount,
    bool AtLeast,
    double? Rpm,
    double? AverageWatchSeconds,
    Entry[] Countries,
    EarnedDay[] Days,
    Moment ReadAt,
    Video Video
);
