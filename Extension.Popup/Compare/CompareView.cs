using Tracker.Browser.Bindings;
using Tracker.Metrics.Accounts;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Patterns;
using Tracker.Metrics.Posts;
using Tracker.Views.Charts;
using Tracker.Views.Frame;
using Tracker.Views.Posts;
using Tracker.Views.Ui;
using static Tracker.Browser.Bindings.Preact;
using static Tracker.Metrics.Texts.Words;
using static Tracker.Views.Ui.Cards;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Compare;

/// <summary>Accounts side by side. The address lists them in <c>with</c>.</summary>
public sealed class CompareView(ViewServices services) : IView
{
    private const int ShownAtFirst = 3;
    private const string Nobody = "-";

    // Enough to leave 25 after the pinned, private and very new ones.
    private const int PostsFetched = 60;

    private static string NoHistory =>
        Say("Charts of followers and daily views appear once Tracker has seen these accounts on several days.");

    public ViewOutline Outline { get; } = new("compare", Say("Compare"), Icons.Bars) { HasPeriod = true };

    public async Task<Func<View>> Load(ViewContext context)
    {
        var all = AccountPicker.InOrder(await services.AllAccounts()).ToArray();
        if (all.Length < 2)
            return TooFewAccounts;

        var chosen = context.Route.Get("with") is { } keys
            ? keys.Split(',').Select(key => AccountPicker.Named(all, key)).OfType<Account>()
            : all.Take(ShownAtFirst);
        var asked = PeriodChoice.Of(context.Route, services.Today);
        var entrants = await Task.WhenAll(chosen.Select((account, index) => Enter(account, Palette.At(index), asked)));
        var period = asked ?? AllTime(entrants);
        return () => Stack(Chooser(context.Route, all, entrants), Comparison(entrants, period));
    }

    private static View TooFewAccounts() =>
        Empty(
            Say("Nothing to compare yet"),
            Say(
                "Open the profiles of two or more accounts on TikTok, yours or anyone's, "
                    + "and they appear here side by side."
            )
        );

    private static View Swatch(Entrant entrant) =>
        H("span", new() { Class = "swatch", Style = $"background:{entrant.Color}" });

    private static View Chooser(Route route, Account[] all, Entrant[] entrants)
    {
        var keys = entrants.Select(entrant => entrant.Account.Key).ToArray();
        void Choose(string[] chosen) => route.With("with", chosen.Length == 0 ? Nobody : string.Join(",", chosen)).Go();
        View Chip(Entrant entrant)
        {
            void Remove() => Choose([.. keys.Where(key => key != entrant.Account.Key)]);
            var remove = Icons.Button(Icons.Close, Say("Remove {account}", entrant.Name), Remove);
            return Span("chip", Swatch(entrant), entrant.Name, remove);
        }

        var others = all.Where(account => !keys.Contains(account.Key))
            .Select(account => (account.Key, Formats.Name(account)))
            .ToList();
        var add = Select("addAccount", Say("Add an account"), "", [("", Say("Add an account…")), .. others], key =>
            Choose([.. keys, key])
        );
        return Div("filters", [.. entrants.Select(Chip), others.Count == 0 ? null : add]);
    }

    private static View Cell(View? value, string basis) =>
        Div(null, Tag("strong", null, value ?? Formats.Unknown), Div("note", basis));

    private async Task<Entrant> Enter(Account account, string color, Period? period)
    {
        Day? since = period is null ? null : Day.Max(Day.Epoch, period.First - 1);
        var trend = await services.Background.Ask(new GetTrend(account.Key, since));
        var latest = await services.Background.Ask(new GetLatestPosts(account.Key, services.Today + 1, PostsFetched));
        return new(account, color, trend, latest);
    }

    private Period AllTime(Entrant[] entrants)
    {
        var yesterday = services.Today - 1;
        return new(entrants.Select(entrant => entrant.Trend.FirstDay).Append(yesterday).Min(), yesterday);
    }

    private View Comparison(Entrant[] entrants, Period period) =>
        entrants.Length == 0
            ? Empty(Say("No account is chosen"), Say("Add the accounts that you want to see side by side."))
            : Stack(
                SideBySide(entrants, period),
                Columns(Followers(entrants, period), Views(entrants, period)) ?? Hint("historyHint", NoHistory)
            );

    private View SideBySide(Entrant[] entrants, Period period)
    {
        var how = string.Join(
            " ",
            Say("Growth is the change in followers within the period."),
            PostFormulas.Typical,
            PostFormulas.Engagement,
            Say(
                "It is of the latest {number} public posts, and so are the posts a week.",
                Formats.Number(Outliers.Latest)
            )
        );
        View?[] headers =
        [
            Say("Account"),
            Say("Followers"),
            Say("Growth"),
            Say("Typical post"),
            Say("Engagement"),
            Say("Posts a week"),
        ];
        var rows = entrants.Select(entrant => Row(entrant, period));
        return Card(
            "comparison",
            new CardHead(Say("Side by side"), null, how),
            DataTable.Draw(Say("Accounts side by side"), headers, rows)
        );
    }

    private View?[] Row(Entrant entrant, Period period)
    {
        var account = entrant.Account;
        var posts = entrant.Latest.Videos;
        var followers = Formats.Stated(account.Followers, account.Approximate.Contains("followers"));
        var growth = PeriodChoice.UpToNow(period, services.Today).Followers(entrant.Trend).Change;
        var growthBasis = growth.Value is null
            ? Say("needs two days")
            : Say("in {duration}", Formats.DayCount(growth.Basis));
        var median = entrant.Latest.Baseline;
        var engagement = PostTraits.Engagement(posts.Where(post => post.IsPublic()).Take(Outliers.Latest));
        var cadence = new Cadence(posts).PerWeek;
        return
        [
            Link("account", Route.To("overview", account.Key), Swatch(entrant), entrant.Name),
            Cell(
                followers,
                account.Undated ? Say("from an undated file") : Say("seen {timeAgo}", Formats.Ago(account.LastSeen))
            ),
            Cell(Changes.OfCount(growth), growthBasis),
            Cell(Formats.Count(median), Formats.Posts(median.Basis)),
            Cell(Formats.Engagement(engagement), Formats.Posts(engagement.Basis)),
            Cell(Formats.Tenths(cadence.Value), Formats.Posts(cadence.Basis)),
        ];
    }

    private View? Followers(Entrant[] entrants, Period period)
    {
        var source = Say("Studio's daily count, or else the last count seen that day.");

        var days = new DailyLines(PeriodChoice.UpToNow(period, services.Today));
        var lines = entrants.Select(entrant => days.Followers(entrant.Trend, entrant.Name, entrant.Color));
        var chart = new ChartSpec(Say("Followers"), days.Axis, [.. lines], Formats.Tick, StartsAtZero: false);
        var hasCurve = chart.Lines.Any(line => line.Values.Count(value => value is not null) > 1);
        return hasCurve
            ? Card("followersChart", new CardHead(chart.Name, null, source), services.Charts.Draw(chart))
            : null;
    }

    private View? Views(Entrant[] entrants, Period period)
    {
        var source = Say("From Studio or, marked ≈, estimated from the gains of tracked posts between visits.");

        var days = new DailyLines(period);
        var lines = entrants.Select(entrant => days.Views(entrant.Trend, entrant.Name, entrant.Color, LineStyle.Line));
        var chart = new ChartSpec(Say("Views a day"), days.Axis, [.. lines], Formats.Tick);
        return chart.HasData
            ? Card("viewsChart", new CardHead(chart.Name, null, source), services.Charts.Draw(chart))
            : null;
    }

    private sealed record Entrant(Account Account, string Color, Trend Trend, LatestPosts Latest)
    {
        public string Name => Formats.Name(Account);
    }
}
