using Tracker.Metrics.Calendar;
using Tracker.Metrics.Refresh;
using Tracker.Views.Ui;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Views.Refresh;

/// <summary>What the daily cap on requests buys, in words.</summary>
public static class Budgets
{
    public static string? OfAccounts(RefreshBudget? budget) =>
        budget is { AccountEveryMs: { } every }
            ? SayCounted(
                budget.Accounts,
                "{count} account: about {everySoOften}.",
                "{count} accounts: each about {everySoOften}.",
                Every(every)
            )
            : null;

    public static string? OfCampaigns(RefreshBudget? budget)
    {
        if (budget is not { CampaignPostEveryMs: { } every })
            return null;

        var pace = SayCounted(
            budget.CampaignPosts,
            "{count} post in campaigns: about {everySoOften}.",
            "{count} posts in campaigns: about {everySoOften}, and young ones more often.",
            Every(every)
        );
        var backlog = Say("Not asked for yet: {number}.", Formats.Number(budget.NotYetAsked));
        return budget.NotYetAsked > 0 ? $"{pace} {backlog}" : pace;
    }

    private static string Every(Duration length) =>
        length.TotalHours switch
        {
            < 1.5 => Say("every hour"),
            < 36 => Say("every {number} hours", Formats.Number(length.TotalHours)),
            _ => Say("every {number} days", Formats.Number(length.TotalDays)),
        };
}
