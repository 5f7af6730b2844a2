using Tracker.Browser.Bindings;
using Tracker.Metrics.Accounts;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Earnings;
using Tracker.Metrics.Export;
using Tracker.Views.Export;
using Tracker.Views.Frame;
using Tracker.Views.Ui;
using static Tracker.Browser.Bindings.Preact;
using static Tracker.Metrics.Texts.Words;
using static Tracker.Views.Ui.Cards;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Earnings;

/// <summary>The income of a year that starts on any day, and its file.</summary>
public sealed class TaxYearCard(ViewServices services)
{
    private static readonly int DayColumn = ExportTables.Earnings.PositionOf("day");
    private static readonly int CurrencyColumn = ExportTables.Earnings.PositionOf("currency");

    private readonly ExportControl _export = new(services, [ExportTables.Earnings], Say("Export the year"));
    private Day _first = Day.Of(services.Today.ToParts().Year, 1, 1) ?? services.Today;

    private static string Purpose =>
        Say("One row for each day, with the programmes beside the total. Check it against your payouts.");

    public View Draw(Account account, EarningReport report)
    {
        var year = Period.YearFrom(_first);
        var days = report.Days.Within(year).ToList();
        var start = new Props
        {
            Id = "taxYearStart",
            Type = "date",
            DefaultValue = _first.ToIso(),
            OnChange = Choose,
        };
        var total = H(
            "p",
            new() { Id = "taxYearTotal" },
            Tag("strong", null, new MoneyFormat(report.Currency!).Amount(report.Sum(days))),
            Span("note", $" {DateFormats.Range(year.First, year.Last)}, {Formats.DaysKnown(days.Count, year.Length)}")
        );
        _export.Keeps = row =>
            row[CurrencyColumn] == report.Currency && year.Contains(Day.FromIso(row[DayColumn] ?? ""));
        return Card(
            "taxYear",
            Say("Tax year"),
            Purpose,
            total,
            _export.Draw(
                $"{account.Handle ?? "account"}-from-{_first.ToIso()}",
                _ => Task.FromResult<List<string>>([account.Key]),
                Tag("label", "labelled", Say("First day"), H("input", start))
            )
        );
    }

    private void Choose(Event changed)
    {
        _first = Day.FromIso(ValueOf(changed)) ?? _first;
        services.Screen.Redraw();
    }
}
