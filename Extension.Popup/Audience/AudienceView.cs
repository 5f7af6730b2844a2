using Tracker.Browser.Bindings;
using Tracker.Metrics.Accounts;
using Tracker.Metrics.Observations;
using Tracker.Views.Frame;
using Tracker.Views.Ui;
using static Tracker.Metrics.Texts.Words;
using static Tracker.Views.Ui.Cards;

namespace Tracker.Views.Audience;

/// <summary>Who follows and who watches, and how they arrive.</summary>
public sealed class AudienceView(ViewServices services) : IView
{
    private static string ForTheRest =>
        Say("For the rest, open each tab of Analytics in TikTok Studio. It gives them from about 100 views on.");

    public ViewOutline Outline { get; } = new("audience", Say("Audience"), Icons.Person) { HasAccount = true };

    public async Task<Func<View>> Load(ViewContext context)
    {
        if (context.Account is not { } account)
            return EmptyStates.NothingTracked(services);

        var insights = (await services.Background.Ask(new GetInsights(account.Key, null))).Insights;
        if (insights.Length == 0)
            return () => account.Own ? NotCollected() : Private();

        var group = ChosenGroup(context.Route, insights);
        return () => Draw(new(insights), group, context.Route);
    }

    /// <summary>“follower” or “viewer”, as the names of Studio's figures begin.</summary>
    private static string ChosenGroup(Route route, Insight[] insights)
    {
        if (route.Get("of") is { } chosen and ("viewer" or "follower"))
            return chosen;
        var hasFollowers = insights.Any(insight => insight.Name.StartsWith("follower", StringComparison.Ordinal));
        return hasFollowers ? "follower" : "viewer";
    }

    private static View Private() =>
        Empty(
            Say("Audience figures are private"),
            Say(
                "TikTok shows them only to an account's owner. "
                    + "Pick one of your own accounts, or sign in to this one and open its analytics."
            )
        );

    private View NotCollected() =>
        Empty(
            Say("No audience figures yet"),
            Say("Open Analytics in TikTok Studio, and look at its Overview, Viewers and Followers tabs."),
            EmptyStates.StudioButton(services)
        );

    private View Draw(Breakdowns studio, string group, Route route)
    {
        (string, Route, bool) Option(string text, string value) => (text, route.With("of", value), group == value);
        View?[] people =
        [
            studio.Genders($"{group}Gender"),
            studio.Ages($"{group}Age"),
            studio.Countries($"{group}Countries"),
        ];
        var hours = studio.Hours($"{group}Hours", Say("Active hours"), services.Clock.Now);
        View?[] arrivals = [studio.TrafficSources(), studio.SearchTerms()];
        var isWhole = people.Concat(arrivals).Append(hours).All(card => card is not null);
        return Stack(
            Choices.Segments(
                Say("Whose figures"),
                [Option(Say("Followers"), "follower"), Option(Say("Viewers"), "viewer")]
            ),
            Columns(people),
            hours,
            Columns(arrivals),
            isWhole ? null : Hint("audienceHint", ForTheRest)
        );
    }
}
