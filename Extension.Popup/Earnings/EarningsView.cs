using Tracker.Browser.Bindings;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Earnings;
using Tracker.Views.Frame;
using Tracker.Views.Ui;
using static Tracker.Metrics.Texts.Words;
using static Tracker.Views.Ui.Cards;
using static Tracker.Views.Ui.FigureTiles;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Earnings;

/// <summary>What TikTok estimates that an account has earned, in one currency at a time.</summary>
public sealed class EarningsView(ViewServices services) : IView
{
    private readonly Pager _months = new(services.Screen, 6);
    private readonly EarningPosts _posts = new(services);
    private readonly TaxYearCard _taxYear = new(services);

    private static string Estimates =>
        Say(
            "These are TikTok's estimates, not payouts, and a later revision replaces an earlier one. "
                + "Studio shows about 60 days, so open Creator Rewards there each month to leave no gap."
        );

    public ViewOutline Outline { get; } = new("earnings", Say("Earnings"), Icons.Wallet) { HasAccount = true };

    public async Task<Func<View>> Load(ViewContext context)
    {
        if (context.Account is not { } account)
            return NoneYet;

        var report = await services.Background.Ask(new GetEarnings(account.Key, context.Route.Get("currency")));

        // The currency in the address may be another account's.
        if (report.Currencies.Length > 0 && !report.Currencies.Contains(report.Currency))
            report = await services.Background.Ask(new GetEarnings(account.Key, null));
        if (report.Currencies.Length == 0)
            return account.Own ? NoneYet : Private;

        return () =>
            Stack(
                CurrencyChoice(context.Route, report),
                report.Days.Length == 0 ? null : ByDay(context.Route, report),
                _posts.Draw(report),
                report.Days.Length == 0 ? null : _taxYear.Draw(account, report),
                Hint("earningsHint", Estimates)
            );
    }

    private static View Private() =>
        Empty(
            Say("Earnings are private"),
            Say("TikTok shows them only to an account's owner. Pick one of your own accounts.")
        );

    private static View? CurrencyChoice(Route route, EarningReport report)
    {
        var choices = report.Currencies.Select(code => (code, route.With("currency", code), code == report.Currency));
        return report.Currencies.Length < 2
            ? null
            : Div(
                "filters",
                Choices.Segments(Say("Currency"), choices),
                Span("note", Say("Each may state the same income, so they are never added together."))
            );
    }

    private View NoneYet() =>
        Empty(
            Say("No earnings yet"),
            Say("Open Creator Rewards in TikTok Studio. It shows about 60 days, and Tracker keeps them for good."),
            EmptyStates.StudioButton(services)
        );

    private View ByDay(Route route, EarningReport report)
    {
        var yesterday = services.Today - 1;
        var first = Day.Min(Day.FromIso(report.Days[0].Day) ?? yesterday, yesterday);
        var period = PeriodChoice.Of(route, services.Today) ?? new(first, yesterday);
        var figures = new EarningFigures(report, period);
        var head = new CardHead(
            Say("Income a day"),
            Say("TikTok's estimates"),
            Say("From all programmes. A gap was never read.")
        );
        return Stack(
            SectionHead(DateFormats.Range(period.First, period.Last), PeriodChoice.Draw(route, services.Today)),
            Figures(figures.Earned(), figures.Average(), figures.AllKept()),
            figures.Chart is { HasData: true } chart
                ? Card("incomeChart", head, services.Charts.Draw(chart))
                : Hint("periodHint", Say("Tracker has read no day of this period.")),
            Columns(figures.Months(_months), figures.Programmes() ?? figures.StatedProgrammes())
        );
    }
}
