using Tracker.Metrics.Calendar;
using Tracker.Metrics.Json;
using Tracker.Metrics.Money;
using Transpiler.Interop;
using static Tracker.Metrics.Json.Shapes;

namespace Tracker.Metrics.Observations;

/// <param name="Minor">The amount in minor units, such as cents.</param>
/// <param name="At">When TikTok stated it. It revises its estimates, and the later one stands.</param>
[ObjectLiteral]
public sealed record IncomeDay(Day Day, double Minor, Moment At)
{
    public static Func<JsonValue?, bool> Amount => Whole(-1e15, 1e15);

    public static Func<JsonValue?, bool> Shape => With(("day", Whole(0, 1e5)), ("minor", Amount), ("at", Time));

    public static Func<JsonValue?, bool> ListShape => ListOf(Shape);

    public static IncomeDay[] Merge(IncomeDay[] first, IncomeDay[] second, Present present)
    {
        static IncomeDay Newest(IEnumerable<IncomeDay> same) =>
            same.OrderBy(day => day.At).ThenBy(day => day.Minor).Last();

        var ranked = first.Concat(second).Select(day => new IncomeDay(day.Day, day.Minor, present.Rank(day.At)));
        return [.. ranked.GroupBy(day => day.Day).Select(Newest).OrderBy(day => day.Day)];
    }
}

/// <summary>An account's income by day, from one programme or from all.</summary>
/// <param name="Programme">TikTok's number for it, or <see cref="AllProgrammes"/>.</param>
[ObjectLiteral]
public sealed record IncomeSeries(string Currency, int Programme, IncomeDay[] Days)
{
    public const int AllProgrammes = 0;

    public static readonly Func<JsonValue?, bool> Shape = With(
        ("currency", Currencies.Shape),
        ("programme", Whole(0, 1e6)),
        ("days", IncomeDay.ListShape),
        ("sixtyDays", Optional(IncomeDay.Shape))
    );

    /// <summary>TikTok's own total of a programme, for the 60 days that end on its day.</summary>
    public IncomeDay? SixtyDays { get; init; }

    public IncomeSeries Merge(IncomeSeries? other, Present present)
    {
        IncomeDay[] totals = [.. new[] { SixtyDays, other?.SixtyDays }.OfType<IncomeDay>()];
        return new(Currency, Programme, IncomeDay.Merge(Days, other?.Days ?? [], present))
        {
            SixtyDays = IncomeDay.Merge(totals, [], present).LastOrDefault(),
        };
    }
}

/// <summary>What TikTok bases a post's rewards on.</summary>
/// <param name="Rpm">For 1,000 qualified views, in the currency's main unit.</param>
/// <param name="Countries">Each one's share of the qualified views.</param>
[ObjectLiteral]
public sealed record RewardBasis(double? Rpm, double? AverageWatchSeconds, Entry[] Countries)
{
    public static readonly Func<JsonValue?, bool> Shape = With(
        ("rpm", Optional(Number)),
        ("averageWatchSeconds", Optional(Number)),
        ("countries", ListOf(With(("key", Text), ("value", Number))))
    );
}

/// <summary>What one reply said that a post has earned.</summary>
/// <param name="IsWhole">False if the reply may cover only part of the post's life.</param>
[ObjectLiteral]
public sealed record PostIncome(
    string Id,
    string Currency,
    double Minor,
    bool IsWhole,
    RewardBasis? Basis,
    IncomeDay[] Days
)
{
    public static readonly Func<JsonValue?, bool> Shape = With(
        ("id", Shapes.Id),
        ("currency", Currencies.Shape),
        ("minor", IncomeDay.Amount),
        ("isWhole", Flag),
        ("basis", Optional(RewardBasis.Shape)),
        ("days", IncomeDay.ListShape)
    );
}
