using Tracker.Browser.Bindings;
using Tracker.Metrics.Analysis;
using Tracker.Metrics.Messages;
using Tracker.Views.Dashboard.Charting;
using Tracker.Views.Dashboard.Parts;
using Tracker.Views.Drawing;
using static Tracker.Browser.Bindings.Preact;
using static Tracker.Views.Dashboard.Parts.Cards;
using static Tracker.Views.Drawing.Html;

namespace Tracker.Views.Dashboard.Views;

/// <summary>Accounts side by side. The address lists them in <c>with</c>.</summary>
public sealed class CompareView(Services services) : IView
{
    private const int ShownAtFirst = 3;
    private const string Nobody = "-";

    // Enough to leave 25 after the pinned, private and very new ones.
    private const int PostsFetched = 60;

    public async Task<Func<View>> Load(ViewContext context)
    {
        var all = AccountPicker.InOrder((await services.Background.Ask(new GetAccounts(null, null))).Accounts).ToArray();
        if (all.Length < 2)
            return () => Empty("Nothing to compare yet", "Open the profiles of two or more accounts on TikTok, yours or anyone's, and they appear here side by side.");

        var chosen = context.Route.Get("with") is { } keys ? keys.Split(',').Select(key => AccountPicker.Named(all, key)).OfType<Account>().ToList() : [.. all.Take(ShownAtFirst)];
        var asked = PeriodChoice.Of(context.Route, services.Today);
        var entrants = await Task.WhenAll(chosen.Select(async (account, index) => new Entrant(
            account,
            Palette.At(index),
            await services.Background.Ask(new GetTrend(account.Key, asked is null ? null : Math.Max(0, asked.First - 1))),
            await services.Background.Ask(new GetLatestPosts(account.Key, services.Today + 1, PostsFetched)))));
        var period = asked ?? new(entrants.Aggregate(services.Today - 1, (first, entrant) => Math.Min(first, entrant.Trend.FirstDay)), services.Today - 1);
        return () => Stack(
            Chooser(context.Route, all, entrants),
            entrants.Length == 0 ? Empty("No account is chosen", "Add the accounts that you want to see side by side.") : Stack(SideBySide(entrants, period), Overlays(entrants, period)));
    }

    private static View Swatch(Entrant entrant) => H("span", new() { Class = "swatch", Style = $"background:{entrant.Color}" });

    private static View Chooser(Route route, Account[] all, Entrant[] entrants)
    {
        var keys = entrants.Select(entrant => entrant.Account.Key).ToArray();
        void Choose(List<string> chosen) => route.With("with", chosen.Count == 0 ? Nobody : string.Join(",", chosen)).Go();
        var others = all.Where(account => !keys.Contains(account.Key)).Select(account => (account.Key, Formats.Name(account))).ToList();
        return Div("filters", [
            .. entrants.Select(entrant => Span(
                "chip", Swatch(entrant), entrant.Name, Icons.Button(Icons.Close, $"Remove {entrant.Name}", () => Choose([.. keys.Where(key => key != entrant.Account.Key)])))),
            others.Count == 0 ? null : Select("addAccount", "Add an account", "", [("", "Add an account…"), .. others], key => Choose([.. keys, key])),
        ]);
    }

    private static View Cell(View? value, string basis) => Div(null, Tag("strong", null, value ?? Formats.Unknown), Div("note", basis));

    private View SideBySide(Entrant[] entrants, Period period) => Card(
        "comparison",
        "Side by side",
        $"Growth is the change in followers within the period. Median views are of the latest {Outliers.Latest} posts that are not pinned and over 72 hours old, and need {Outliers.Fewest}. "
        + $"Engagement is {Formulas.Engagement} over the latest {Outliers.Latest} public posts. Posts a week are those posts ÷ the weeks since the oldest.",
        Table("Accounts side by side", ["Account", "Followers", "Growth", "Median views", "Engagement", "Posts a week"], entrants.Select(entrant =>
        {
            var (account, median) = (entrant.Account, entrant.Latest.Baseline);
            var growth = PeriodChoice.UpToNow(period, services.Today).Followers(entrant.Trend).Change;
            var engagement = PostTraits.Engagement(entrant.Latest.Videos.Where(post => post.IsPublic()).Take(Outliers.Latest));
            var cadence = new Cadence(entrant.Latest.Videos).PerWeek;
            return (View?[])
            [
                Link("account", Route.To("overview", account.Key), Swatch(entrant), entrant.Name),
                Cell(Formats.Number(account.Followers, account.Approximate.Contains("followers")), $"seen {Formats.Ago(account.LastSeen)}"),
                Cell(Changes.OfCount(growth), growth.Value is null ? "needs two days" : $"in {Formats.DayCount(growth.Basis)}"),
                Cell(Formats.Count(median), Formats.Posts(median.Basis)),
                Cell(Formats.Engagement(engagement), Formats.Posts(engagement.Basis)),
                Cell(Formats.Tenths(cadence.Value), Formats.Posts(cadence.Basis)),
            ];
        })));

    private View Overlays(Entrant[] entrants, Period period)
    {
        var (days, upToNow) = (new DailyLines(period), new DailyLines(PeriodChoice.UpToNow(period, services.Today)));
        return Columns(
            Card("followersChart", "Followers", "Studio's daily count, or else the last count seen that day.", services.Charts.Draw(
                new("Followers", upToNow.Axis, [.. entrants.Select(entrant => upToNow.Followers(entrant.Trend, entrant.Name, entrant.Color))], Formats.Tick, StartsAtZero: false),
                "No follower count was seen in this period.")),
            Card("viewsChart", "Views a day", "From Studio or, marked ≈, estimated from the gains of tracked posts between visits.", services.Charts.Draw(
                new("Views a day", days.Axis, [.. entrants.Select(entrant => days.Views(entrant.Trend, entrant.Name, entrant.Color, LineStyle.Line))], Formats.Tick),
                $"No daily figures in this period. They come from Studio, or from visits at most {CollectedDays.LongestGapDays} days apart.")));
    }

    private sealed record Entrant(Account Account, string Color, Trend Trend, LatestPosts Latest)
    {
        public string Name => Formats.Name(Account);
    }
}
