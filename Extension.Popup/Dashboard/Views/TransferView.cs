using Tracker.Browser.Bindings;
using Tracker.Metrics.Exporting;
using Tracker.Metrics.Messages;
using Tracker.Views.Dashboard.Transfer;
using Tracker.Views.Drawing;
using static Tracker.Views.Dashboard.Parts.Cards;

namespace Tracker.Views.Dashboard.Views;

/// <summary>Import, export and backup.</summary>
public sealed class TransferView(Services services) : IView
{
    private readonly ImportCard _import = new(services);
    private readonly ExportControl _export = new(services, ExportTables.All);
    private readonly BackupCard _backup = new(services);
    private string? _exported;

    public async Task<Func<View>> Load(ViewContext context)
    {
        var status = await services.Background.Ask(new GetBackupStatus());
        var posts = (await services.Background.Ask(new GetAnalytics(null))).TotalVideos;
        return () => Stack(_import.Draw(context.Accounts), Columns(Export(context.Accounts), _backup.Draw(status, context.Settings, posts)));
    }

    private View Export(Account[] accounts)
    {
        var account = AccountPicker.Named(accounts, _exported);
        return Card(
            "export",
            "Export",
            "To export only some posts, filter them under Posts.",
            Html.Tag("p", null, "Tables for a spreadsheet or a script. Rounded counts are marked, times are in UTC, and Tracker can import them again."),
            accounts.Length == 0
                ? Missing("There is nothing to export yet. Browse TikTok, or import a file.")
                : _export.Draw(account?.Handle ?? "all", table => Subjects(table, account), AccountPicker.Draw(accounts, account?.Key, offersAll: true, Choose)));
    }

    private void Choose(string? key)
    {
        _exported = key;
        services.Screen.Redraw();
    }

    private async Task<List<string>> Subjects(ExportTable table, Account? account) => table.IsOfPosts
        ? [.. (await PostsView.All(services.Background, account?.Key)).Select(post => post.Id)]
        : account is null ? [.. (await services.Background.Ask(new GetAccounts(null, null))).Accounts.Select(one => one.Key)] : [account.Key];
}
