using Tracker.Metrics.Accounts;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Money;

namespace Tracker.Metrics.Earnings;

public static class EarningSums
{
    /// <summary>Added in minor units, so that it is exact. Null for no days.</summary>
    public static double? Sum(this EarningReport report, IEnumerable<EarnedDay> days)
    {
        var currency = report.Currency ?? "";
        var amounts = days.Select(day => Currencies.ToMinor(day.Amount, currency)).ToList();
        return amounts.Count == 0 ? null : Currencies.ToMajor(amounts.Sum(), currency);
    }

    public static IEnumerable<EarnedDay> Within(this EarnedDay[] days, Period period) =>
        days.Where(day => period.Contains(Day.FromIso(day.Day)));

    public static Func<Day, double?> AmountByDay(this EarningReport report)
    {
        var amounts = report.Days.ToDictionary(day => day.Day);
        return day => amounts.GetValueOrDefault(day.ToIso())?.Amount;
    }
}
