using Tracker.Browser.Bindings;
using Tracker.Metrics.Accounts;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Posts;
using Tracker.Views.Frame;
using Tracker.Views.Ui;
using static Tracker.Metrics.Texts.Words;
using static Tracker.Views.Ui.Cards;
using static Tracker.Views.Ui.FigureTiles;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Overview;

/// <summary>How one account is doing: day by day once there is history, and from its posts at once.</summary>
public sealed class OverviewView(ViewServices services) : IView
{
    public ViewOutline Outline { get; } =
        new("overview", Say("Overview"), Icons.Trend) { HasAccount = true, OffersCovers = true };

    public async Task<Func<View>> Load(ViewContext context)
    {
        if (context.Account is not { } account)
            return EmptyStates.NothingTracked(services);

        var worker = services.Background;
        var chosen = PeriodChoice.Of(context.Route, services.Today);
        Day? since = chosen is null ? null : Day.Max(Day.Epoch, chosen.Previous.First - 1);
        var readingTrend = worker.Ask(new GetTrend(account.Key, since));
        var readingLatest = Latest();
        var readingBest = worker.Ask(new GetAnalytics(account.Key));
        var readingGainers = worker.Ask(new GetGainers(account.Key));

        // Without a chosen period, the trend tells how far back the posts are needed.
        async Task<LatestPosts> Latest()
        {
            var first = (chosen ?? AllOf(await readingTrend)).First;
            return await worker.Ask(new GetLatestPosts(account.Key, first, PostSection.PostsUsed));
        }

        await Task.WhenAll(readingTrend, readingLatest, readingBest, readingGainers);

        var (trend, latest, gainers) = (await readingTrend, await readingLatest, await readingGainers);
        var best = (await readingBest).TopPerformingVideos;
        var period = chosen ?? AllOf(trend);
        var days = new PeriodSection(services, trend, period, latest.Videos);
        var posts = latest.Videos.Length == 0 ? null : new PostSection(services.Covers, latest, best, gainers);

        // With older history, the choice of period has to stay although this one is empty.
        var hasHistory =
            days.HasViews || days.HasFollowerCurve || context.Route.Get("days") is not null || trend.FirstDay <= since;
        return () =>
        {
            var advice = Advice(account, days, hasPosts: posts is not null);
            var absence = new AbsenceNote(services, context.Settings).Of(account);
            return hasHistory
                ? Stack(absence, PeriodHead(context, period), Figures(days.Tiles), advice, days.Charts(), posts?.Draw())
                : Stack(absence, Figures([.. posts?.Tiles ?? [], .. days.Tiles]), advice, posts?.Cards());
        };
    }

    private static View? Advice(Account account, PeriodSection days, bool hasPosts)
    {
        if (!hasPosts && account.Handle is { } handle)
        {
            var profile = OutsideLink(null, TikTokAddress.OfProfile(handle), Say("Open the profile on TikTok"));
            return Hint("historyHint", SayWith("No posts yet. {openTheProfileOnTikTok} to collect them.", profile));
        }

        if (days.HasViews)
            return null;

        var advice = account.Own
            ? Say("For up to a year of daily views and followers, open Analytics in TikTok Studio.")
            : SayWith(
                "Daily figures build up as you come back to this profile, or with refresh on the {watchList}.",
                Link(null, Route.To("refresh"), Say("watch list"))
            );
        return Hint("historyHint", advice);
    }

    private Period AllOf(Trend trend) => new(Day.Min(trend.FirstDay, services.Today - 1), services.Today - 1);

    private View PeriodHead(ViewContext context, Period period) =>
        SectionHead(
            DateFormats.Range(period.First, period.Last),
            context.IsInSidePanel ? null : PeriodChoice.Draw(context.Route, services.Today)
        );
}
