using Tracker.Browser.Bindings;
using Tracker.Metrics.Accounts;
using Tracker.Metrics.Campaigns;
using Tracker.Metrics.Export;
using Tracker.Metrics.Topics;
using Tracker.Views.Frame;
using Tracker.Views.Ui;
using static Tracker.Metrics.Texts.Words;
using static Tracker.Views.Ui.Cards;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Export;

/// <summary>Exports any table, for one account or for all.</summary>
public sealed class ExportCard(ViewServices services)
{
    private readonly ExportControl _control = new(services, ExportTables.All);
    private string? _chosenKey;

    private static string Purpose =>
        Say(
            "Tables for a spreadsheet or a script. "
                + "Rounded counts are marked, times are in UTC, and Tracker can import the first four again."
        );

    public View Draw(Account[] accounts) =>
        Card(
            "export",
            Say("Export"),
            Say("To export only some posts, filter them under Posts."),
            Tag("p", null, Purpose),
            Control(accounts)
        );

    private View Control(Account[] accounts)
    {
        if (accounts.Length == 0)
            return Missing(Say("There is nothing to export yet. Browse TikTok, or import a file."));
        var account = AccountPicker.Named(accounts, _chosenKey);
        var picker = AccountPicker.Draw(accounts, account?.Key, offersAll: true, Choose);
        return _control.Draw(account?.Handle ?? "all", table => Subjects(table, account), picker);
    }

    private void Choose(string? key)
    {
        _chosenKey = key;
        services.Screen.Redraw();
    }

    private async Task<List<string>> Subjects(ExportTable table, Account? account)
    {
        if (table.Subject == ExportSubject.Campaign)
            return [.. (await services.Background.Ask(new GetCampaigns())).Campaigns.Select(campaign => campaign.Id)];

        if (table.Subject == ExportSubject.Topic)
        {
            return [.. (await services.Background.Ask(new GetTopics())).Topics.Select(topic => topic.Key)];
        }

        if (table.Subject == ExportSubject.Post)
            return [.. (await services.AllPosts(account?.Key)).Select(post => post.Id)];
        return account is null ? [.. (await services.AllAccounts()).Select(one => one.Key)] : [account.Key];
    }
}
