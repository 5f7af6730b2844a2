using Tracker.Browser.Bindings;
using Tracker.Metrics.Accounts;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Earnings;
using Tracker.Views.Charts;
using Tracker.Views.Overview;
using Tracker.Views.Ui;
using static Tracker.Metrics.Texts.Words;
using static Tracker.Views.Ui.Cards;

namespace Tracker.Views.Earnings;

/// <summary>An account's income in a period: its headline numbers, its chart, and its months and programmes.</summary>
public sealed class EarningFigures(EarningReport report, Period period)
{
    private readonly MoneyFormat _money = new(report.Currency!);
    private readonly Func<Day, double?> _amountOn = report.AmountByDay();
    private readonly List<EarnedDay> _days = [.. report.Days.Within(period)];

    public ChartSpec Chart
    {
        get
        {
            var days = new DailyLines(period);
            var line = days.Of(Say("Income"), Palette.Main, LineStyle.Area, _amountOn, day =>
                _money.Amount(_amountOn(day))
            );
            return new(Say("Income a day, in {currency}", report.Currency!), days.Axis, [line], Formats.Tick);
        }
    }

    public Tile Earned() =>
        new("earned", Say("Earned"), _money.Amount(report.Sum(_days)), Formats.DaysKnown(_days.Count, period.Length))
        {
            Change = Changes.OfFraction(period.Sum(_amountOn, isEstimated: false).Change),
            How =
                Say("TikTok's estimates, added over the days that Tracker has read.") + " " + PeriodSection.HowChanges,
        };

    public Tile Average() =>
        new(
            "earnedEachDay",
            Say("On an average day"),
            _money.Amount(report.Sum(_days) / Math.Max(_days.Count, 1)),
            Say("of {duration}", Formats.DayCount(_days.Count))
        );

    public Tile AllKept() =>
        new(
            "earnedInAll",
            Say("All that is kept"),
            _money.Amount(report.Sum(report.Days)),
            Formats.DayCount(report.Days.Length)
        );

    public View Months(Pager pager)
    {
        Bar BarOf(IGrouping<Day, EarnedDay> days)
        {
            var (amount, length) = (report.Sum(days), Period.MonthOf(days.Key).Length);
            return new(DateFormats.Month(days.Key), amount ?? 0, _money.Amount(amount))
            {
                Detail = days.Count() < length ? Formats.DaysKnown(days.Count(), length) : null,
                IsMuted = days.Count() < length,
            };
        }

        var months = report
            .Days.GroupBy(day => Period.MonthOf(Day.FromIso(day.Day) ?? Day.Epoch).First)
            .Reverse()
            .ToList();
        var head = new CardHead(
            Say("By month"),
            null,
            Say("Months in UTC. A grey one has days that Tracker has not read.")
        );
        return Card(
            "incomeMonths",
            head,
            Bars.Across([.. pager.Shown(months).Select(BarOf)]),
            pager.More(months.Count)
        );
    }

    /// <summary>Null if none paid anything in the period.</summary>
    public View? Programmes()
    {
        var head = new CardHead(
            Say("By programme"),
            Say("in this period"),
            Say("TikTok states these for more days than its daily total, so they need not add up to it.")
        );
        return ProgrammeCard(head, programme => report.Sum(programme.Days.Within(period)));
    }

    /// <summary>For a period of which no programme's days show income.</summary>
    public View? StatedProgrammes()
    {
        var days = report.Programmes.Select(programme => Day.FromIso(programme.SixtyDays?.Day ?? ""));
        if (days.OfType<Day>().Order().ToList() is not [.., var last])
            return null;

        var head = new CardHead(
            Say("By programme"),
            Say("60 days to {date}", DateFormats.Day(last)),
            Say("TikTok's own totals.")
        );
        return ProgrammeCard(head, programme =>
            programme.SixtyDays?.Day == last.ToIso() ? programme.SixtyDays.Amount : null
        );
    }

    private View? ProgrammeCard(CardHead head, Func<ProgrammeEarnings, double?> amountOf)
    {
        var bars = report
            .Programmes.Select(programme => new Bar(
                ProgrammeNames.Of(programme),
                amountOf(programme) ?? 0,
                _money.Amount(amountOf(programme))
            ))
            .Where(bar => bar.Value != 0)
            .OrderByDescending(bar => bar.Value)
            .ToList();
        return bars.Count == 0 ? null : Card("incomeProgrammes", head, Bars.Across(bars));
    }
}
