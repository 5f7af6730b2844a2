using Tracker.Browser.Bindings;
using Tracker.Metrics.Accounts;
using Tracker.Metrics.Covers;
using Tracker.Metrics.Posts;
using Tracker.Views.Covers;
using Tracker.Views.Frame;
using Tracker.Views.Ui;
using static Tracker.Browser.Bindings.Preact;
using static Tracker.Metrics.Texts.Words;
using static Tracker.Views.Ui.Cards;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Settings;

/// <summary>The tracked accounts, the watch list, the settings, and deletion.</summary>
public sealed class SettingsView(ViewServices services) : IView
{
    private const int MostListed = 50;

    private readonly CoverControls _covers = new(services.Background, services.Screen);
    private readonly DeleteDialog _dialog = new(services);
    private string _search = "";

    public ViewOutline Outline { get; } = new("settings", Say("Accounts and settings"), Icons.Sliders);

    public async Task<Func<View>> Load(ViewContext context)
    {
        var accounts = AccountPicker.InOrder(await services.AllAccounts()).ToList();
        var posts = (await services.Background.Ask(new GetAnalytics(null))).TotalVideos;
        var bytes = (await Globals.EstimateStorage()).Usage;
        var covers = await services.Background.Ask(new GetCoverStatus());
        var controls = new SettingControls(services, context.Settings);
        return () =>
            Stack(
                Accounts(accounts),
                Columns(
                    Stack(controls.Collecting(), controls.Appearance()),
                    Stack(_covers.SettingsCard(context.Settings, covers), Storage(bytes, posts, accounts.Count))
                ),
                _dialog.Draw(isSynced: context.Settings.SyncUrl != "")
            );
    }

    private View Accounts(List<Account> accounts)
    {
        var sought = _search.Trim().ToLowerInvariant();
        var matching = accounts.Where(account => Formats.Name(account).ToLowerInvariant().Contains(sought)).ToList();
        var note =
            matching.Count > MostListed
                ? Say(
                    "The first {number} of {total}. Search to find the others.",
                    Formats.Number(MostListed),
                    Formats.Number(matching.Count)
                )
                : null;
        View?[] headers =
        [
            Say("Account"),
            Say("Followers"),
            Say("Posts tracked"),
            Say("Last seen"),
            ForScreenReaders(Say("Actions")),
        ];
        var table =
            accounts.Count == 0
                ? Missing(Say("No account is tracked yet. Open TikTok Studio or any profile."))
                : DataTable.Draw(Say("Tracked accounts"), headers, matching.Take(MostListed).Select(Row));
        return Card(
            "accounts",
            Say("Tracked accounts"),
            note,
            accounts.Count > MostListed ? SearchField() : null,
            table
        );
    }

    private View SearchField() =>
        H(
            "input",
            new()
            {
                Type = "search",
                AriaLabel = Say("Search accounts"),
                Placeholder = Say("Search accounts"),
                Value = _search,
                OnInput = Search,
            }
        );

    private View?[] Row(Account account)
    {
        var link = Link("account", Route.To("overview", account.Key), Formats.Name(account));
        return
        [
            Span(
                null,
                link,
                account.Own ? Span("note", " · " + Say("yours")) : null,
                " ",
                StateLabels.Pill(StateLabels.OfAccount(account.State), account.StateSince)
            ),
            Formats.Stated(account.Followers, account.Approximate.Contains("followers")),
            Formats.Number(account.PostsTracked),
            Formats.Ago(account.LastSeen),
            Actions(account),
        ];
    }

    private View Actions(Account account)
    {
        var name = Formats.Name(account);
        var toggle = services.Asking(new WatchAccount(account.Key, !account.Watched));
        var watch = account.Handle is null
            ? null
            : Icons.Button(Icons.Star, Say("Watch {name}", name), toggle, account.Watched);
        void Delete() => _dialog.Ask(account.Key, name, account.PostsTracked);
        return Span("actions", watch, Icons.Button(Icons.Bin, Say("Delete {account}", name), Delete));
    }

    private View Storage(double bytes, int posts, int accounts) =>
        Card(
            "storage",
            Say("Storage"),
            null,
            Tag(
                "p",
                null,
                SayWith(
                    "{size} for {postsOfAccounts}.",
                    Tag("strong", null, Formats.Bytes(bytes)),
                    SayCounted(
                        accounts,
                        "{posts} of {count} account",
                        "{posts} of {count} accounts",
                        Formats.Posts(posts)
                    )
                )
            ),
            Tag(
                "p",
                "note",
                SayWith(
                    "It is all in this browser profile. "
                        + "Your browser deletes it if you remove Tracker, so {keepABackup}.",
                    Link(null, Route.To("import"), Say("keep a backup"))
                )
            ),
            Div(null, Button("button danger", () => _dialog.Ask(null, "", posts), Say("Delete all data…")))
        );

    private void Search(Event typed)
    {
        _search = ValueOf(typed);
        services.Screen.Redraw();
    }
}
