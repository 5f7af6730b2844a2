using Tracker.Browser.Adapters;
using Tracker.Browser.Bindings;
using Tracker.Metrics.Settings;
using Tracker.Metrics.Sync;
using Tracker.Views.Frame;
using Tracker.Views.Ui;
using static Tracker.Browser.Bindings.Preact;
using static Tracker.Metrics.Texts.Words;
using static Tracker.Views.Ui.Cards;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Sync;

/// <summary>The shared folder, and the browsers that use it.</summary>
public sealed class SyncView(ViewServices services) : IView
{
    private readonly SyncForm _form = new(services);

    public ViewOutline Outline { get; } = new("sync", Say("Sync"), Icons.Sync);

    /// <summary>The status says how it went.</summary>
    public static void StartExchange(ViewServices services) =>
        BestEffort.Start(() => services.Background.Ask(new SyncNow()));

    public async Task<Func<View>> Load(ViewContext context)
    {
        var status = await services.Background.Ask(new GetSyncStatus());
        var isOn = context.Settings.SyncUrl != "";
        return () =>
            Stack(
                isOn ? Browsers(status) : null,
                isOn && status.Skipped.Length > 0 ? Skipped(status.Skipped) : null,
                isOn && status.KeptOff.Length > 0 ? KeptOff(status.KeptOff) : null,
                Folder(context.Settings, status)
            );
    }

    private static View Skipped(SkippedFile[] files) =>
        Card(
            "syncSkipped",
            Say("Files that were skipped"),
            Say("Each is tried again at the next exchange. All the others were merged."),
            Tag(
                "ul",
                "skips",
                [.. files.Select(file => Tag("li", null, Tag("strong", null, $"{file.Name}: "), Retell(file.Reason)))]
            )
        );

    private static View?[] RowOf(SyncedBrowser browser) =>
        [
            Span(
                null,
                UserText(null, browser.Name == "" ? Say("Browser {id}", browser.Id[..4]) : browser.Name),
                browser.IsThis ? Span("note", " · " + Say("this one")) : null
            ),
            browser.LastAt is { } at ? Formats.Ago(at) : Formats.Unknown,
            Formats.Number(browser.Files),
            Formats.Bytes(browser.Bytes),
        ];

    private View Folder(UserSettings settings, SyncStatus status)
    {
        var purpose = Say(
            "One history on all your computers, or for a team, through a WebDAV folder: Nextcloud, ownCloud, "
                + "Synology or rclone. Everyone who uses it sees all that the others collect, earnings too."
        );
        var reach = Say(
            "History, campaigns, alerts, their rules and the watch list are shared. Your other settings stay here. "
                + "A passphrase must be the same everywhere, and cannot be recovered."
        );
        return Card("syncFolder", Say("Shared folder"), reach, Tag("p", null, purpose), _form.Draw(settings, status));
    }

    private View Browsers(SyncStatus status)
    {
        var state =
            status.IsRunning ? Say("Exchanging…")
            : status.LastAt is { } at ? Say("Last exchange: {timeAgo}.", Formats.Ago(at))
            : Say("There has been no exchange yet.");
        var failure = new Props
        {
            Id = "syncError",
            Class = "outcome failed",
            Role = "alert",
        };
        return Card(
            "syncBrowsers",
            Say("Browsers"),
            Say("Tracker exchanges every 15 minutes. A browser with nothing new reports in every six hours."),
            Div(
                "filters",
                Button("syncNow", "button primary", () => StartExchange(services), Say("Sync now")),
                LiveNote("syncState", state)
            ),
            status is { Failure: { } reason, IsRunning: false }
                ? H("p", failure, Retell(reason) + " " + Say("Nothing is lost."))
                : null,
            status.Browsers.Length == 0
                ? null
                : DataTable.Draw(
                    Say("Browsers"),
                    [Say("Browser"), Say("Last exchange"), Say("Files"), Say("Size")],
                    status.Browsers.Select(RowOf)
                )
        );
    }

    private View KeptOff(KeptOffAccount[] accounts)
    {
        async Task BringBack(KeptOffAccount account)
        {
            await services.Background.Ask(new SyncAccountAgain(account.Key));
            StartExchange(services);
        }

        View?[] RowOfAccount(KeptOffAccount account) =>
            [
                Formats.Handle(account.Handle),
                Button("button small", services.Screen.Doing(() => BringBack(account)), Say("Bring back")),
            ];

        return Card(
            "syncKeptOff",
            Say("Deleted from this browser only"),
            Say("The other browsers keep these. Opening one on TikTok brings it back too."),
            DataTable.Draw(
                Say("Accounts kept off"),
                [Say("Account"), ForScreenReaders(Say("Actions"))],
                accounts.Select(RowOfAccount)
            )
        );
    }
}
