using Tracker.Metrics.Calendar;
using Tracker.Metrics.History;
using Tracker.Metrics.Json;
using Tracker.Metrics.Money;
using Tracker.Metrics.Observations;
using Transpiler.Interop;
using static Tracker.Metrics.Json.Shapes;

namespace Tracker.Metrics.Earnings;

/// <summary>An account's income from one programme, as stored.</summary>
/// <param name="Account">Its key.</param>
[ObjectLiteral]
public sealed record IncomeRecord(string Account, IncomeSeries Series)
{
    public static readonly Func<JsonValue?, bool> Shape = With(
        ("account", AccountKeys.Shape),
        ("series", IncomeSeries.Shape)
    );

    public string Key => $"{Account}/{Series.Currency}/{Series.Programme}";
}

/// <summary>A post's earnings in one currency, as stored. Amounts are in minor units.</summary>
/// <param name="Whole">The last amount that was of its whole life.</param>
/// <param name="Part">The last that may not have been.</param>
[ObjectLiteral]
public sealed record PostIncomeRecord(
    string Id,
    string Currency,
    Fact<double>? Whole,
    Fact<double>? Part,
    Fact<RewardBasis>? Basis,
    IncomeDay[] Days
)
{
    public static readonly Func<JsonValue?, bool> Shape = Where(
        With(
            ("id", Shapes.Id),
            ("currency", Currencies.Shape),
            ("whole", Facts.ShapeOf(IncomeDay.Amount)),
            ("part", Facts.ShapeOf(IncomeDay.Amount)),
            ("basis", Facts.ShapeOf(RewardBasis.Shape)),
            ("days", IncomeDay.ListShape)
        ),
        row => (row.At("whole") ?? row.At("part")) is not null
    );

    public string Key => $"{Id}/{Currency}";

    /// <summary>A part counts only where it shows that the post has earned more since the whole was stated.</summary>
    public bool IsPart => Whole is null || (Part?.Rank > Whole.Rank && Part.Value > Whole.Value);

    public Fact<double> Amount => (IsPart ? Part : Whole)!;

    public static PostIncomeRecord Of(PostIncome seen, Moment at)
    {
        var amount = new Fact<double>(seen.Minor, at);
        return new(
            seen.Id,
            seen.Currency,
            seen.IsWhole ? amount : null,
            seen.IsWhole ? null : amount,
            Facts.Stated(seen.Basis, at),
            seen.Days
        );
    }

    public PostIncomeRecord Merge(PostIncomeRecord other, Present present) =>
        new(
            Id,
            Currency,
            Facts.Newest(Whole.AsOf(present), other.Whole.AsOf(present)),
            Facts.Newest(Part.AsOf(present), other.Part.AsOf(present)),
            Facts.Newest(Basis.AsOf(present), other.Basis.AsOf(present)),
            IncomeDay.Merge(Days, other.Days, present)
        );
}
