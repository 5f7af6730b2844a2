using Tracker.Metrics.Calendar;
using Tracker.Metrics.Refresh;
using Tracker.Views.Ui;

namespace Tracker.Views.Refresh;

/// <summary>What the daily cap on requests buys, in words.</summary>
public static class Budgets
{
    public static string? OfAccounts(RefreshBudget? budget) =>
        budget is { AccountEveryMs: { } every }
            ? $"{Formats.Counted(budget.Accounts, "account")}: "
                + $"{(budget.Accounts > 1 ? "each " : "")}about {Every(every)}."
            : null;

    public static string? OfCampaigns(RefreshBudget? budget)
    {
        if (budget is not { CampaignPostEveryMs: { } every })
            return null;

        var young = budget.CampaignPosts > 1 ? ", and young ones more often" : "";
        var backlog = budget.NotYetAsked > 0 ? $" Not asked for yet: {Formats.Number(budget.NotYetAsked)}." : "";
        return $"{Formats.Posts(budget.CampaignPosts)} in campaigns: about {Every(every)}{young}.{backlog}";
    }

    private static string Every(Duration length) =>
        length.TotalHours switch
        {
            < 1.5 => "every hour",
            < 36 => $"every {Formats.Number(length.TotalHours)} hours",
            _ => $"every {Formats.Number(length.TotalDays)} days",
        };
}
