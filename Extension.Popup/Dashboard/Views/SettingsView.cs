using Tracker.Browser.Bindings;
using Tracker.Metrics.Messages;
using Tracker.Views.Dashboard.Parts;
using Tracker.Views.Drawing;
using static Tracker.Browser.Bindings.Preact;
using static Tracker.Views.Dashboard.Parts.Cards;
using static Tracker.Views.Drawing.Html;

namespace Tracker.Views.Dashboard.Views;

/// <summary>The tracked accounts, the watch list, the settings, and deletion.</summary>
public sealed class SettingsView(Services services) : IView
{
    private const int MostListed = 50;

    private readonly WatchList _watchList = new(services);
    private readonly DeleteDialog _dialog = new(services);
    private string _search = "";

    public async Task<Func<View>> Load(ViewContext context)
    {
        var accounts = AccountPicker.InOrder((await services.Background.Ask(new GetAccounts(null, null))).Accounts).ToList();
        var posts = (await services.Background.Ask(new GetAnalytics(null))).TotalVideos;
        var bytes = (await Globals.EstimateStorage()).Usage;
        var controls = new SettingControls(services, context.Settings);
        return () => Stack(
            Accounts(accounts),
            Columns(Stack(controls.Collecting(), controls.Appearance()), Stack(_watchList.Draw(context.Settings), Storage(bytes, posts, accounts.Count))),
            _dialog.Draw());
    }

    private View Accounts(List<Account> accounts)
    {
        var matching = accounts.Where(account => Formats.Name(account).ToLowerInvariant().Contains(_search.Trim().ToLowerInvariant())).ToList();
        return Card(
            "accounts",
            "Tracked accounts",
            matching.Count > MostListed ? $"The first {MostListed} of {Formats.Number(matching.Count)}. Search to find the others." : null,
            accounts.Count > MostListed ? H("input", new() { Type = "search", AriaLabel = "Search accounts", Placeholder = "Search accounts", Value = _search, OnInput = Search }) : null,
            accounts.Count == 0
                ? Missing("No account is tracked yet. Open TikTok Studio or any profile.")
                : Table("Tracked accounts", ["Account", "Followers", "Posts tracked", "Last seen", ForScreenReaders("Actions")], matching.Take(MostListed).Select(Row)));
    }

    private View?[] Row(Account account) =>
    [
        Span(null, Link("account", Route.To("overview", account.Key), Formats.Name(account)), account.Own ? Span("note", " · yours") : null),
        Formats.Number(account.Followers, account.Approximate.Contains("followers")),
        Formats.Number(account.PostsTracked),
        Formats.Ago(account.LastSeen),
        Span(
            "actions",
            account.Handle is null ? null : Icons.Button(
                Icons.Star, $"Watch {Formats.Name(account)}", services.Screen.Doing(() => services.Background.Ask(new WatchAccount(account.Key, !account.Watched))), account.Watched),
            Icons.Button(Icons.Bin, $"Delete {Formats.Name(account)}", () => _dialog.Ask(account.Key, Formats.Name(account), account.PostsTracked))),
    ];

    private View Storage(double bytes, int posts, int accounts) => Card(
        "storage",
        "Storage",
        null,
        Tag("p", null, Tag("strong", null, Formats.Megabytes(bytes)), $" for {Formats.Posts(posts)} of {Formats.Counted(accounts, "account")}."),
        Tag("p", "note", "It is all in this browser profile. Chrome deletes it if you remove Tracker, so ", Link(null, Route.To("import"), "keep a backup"), "."),
        Div(null, Button("button danger", () => _dialog.Ask(null, "all data", posts), "Delete all data…")));

    private void Search(Event typed)
    {
        _search = ((FormControl)typed.Target).Value;
        services.Screen.Redraw();
    }
}
