using Tracker.Browser.Bindings;
using Tracker.Metrics.Messages;
using Tracker.Views.Dashboard.Parts;
using static Tracker.Views.Dashboard.Parts.Cards;

namespace Tracker.Views.Dashboard.Views;

/// <summary>Who follows and who watches, and how they arrive.</summary>
public sealed class AudienceView(Services services) : IView
{
    public async Task<Func<View>> Load(ViewContext context)
    {
        if (context.Account is not { } account)
            return NothingTracked(services);

        var insights = (await services.Background.Ask(new GetInsights(account.Key, null))).Insights;
        if (insights.Length == 0)
        {
            return () => account.Own
                ? Empty("No audience figures yet", "Open Analytics in TikTok Studio, and look at its Overview, Viewers and Followers tabs.", StudioButton(services))
                : Empty("Audience figures are private", "TikTok shows them only to an account's owner. Pick one of your own accounts, or sign in to this one and open its analytics.");
        }

        var studio = new Breakdowns(insights);
        var hasOnlyViewers = !insights.Any(insight => insight.Name.StartsWith("follower", StringComparison.Ordinal));
        var group = context.Route.Get("of") is "viewer" or "follower" ? context.Route.Get("of") : hasOnlyViewers ? "viewer" : "follower";
        var tab = group == "viewer" ? "Viewers" : "Followers";
        View OrMissing(View? card, string id, string title, string where) => card ?? Card(id, title, null, Missing($"Not collected yet. Open Analytics, {where}, in TikTok Studio. It needs about 100 views."));
        return () => Stack(
            PeriodChoice.Segments("Whose figures", [("Followers", context.Route.With("of", "follower"), group == "follower"), ("Viewers", context.Route.With("of", "viewer"), group == "viewer")]),
            Columns(
                OrMissing(studio.Genders(group + "Gender"), "gender", "Gender", tab),
                OrMissing(studio.Ages(group + "Age"), "age", "Age", tab),
                OrMissing(studio.Countries(group + "Countries"), "countries", "Countries", tab)),
            OrMissing(studio.Hours(group + "Hours", "Active hours", services.Clock.Now), "hours", "Active hours", tab),
            Columns(
                OrMissing(studio.Ranked("trafficSources", "Traffic sources"), "trafficSources", "Traffic sources", "Overview"),
                OrMissing(studio.Ranked("searchTerms", "Search terms"), "searchTerms", "Search terms", "Overview")));
    }
}
