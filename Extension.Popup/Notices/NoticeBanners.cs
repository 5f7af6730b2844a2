using Tracker.Browser.Bindings;
using Tracker.Metrics.Messaging;
using Tracker.Metrics.Notices;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Refresh;
using Tracker.Metrics.Settings;
using Tracker.Views.Adapters;
using Tracker.Views.Ui;
using static Tracker.Browser.Bindings.Preact;
using static Tracker.Metrics.Texts.Words;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Notices;

/// <summary>Says what keeps Tracker from collecting, and offers the fix.</summary>
public sealed class NoticeBanners(IBackground worker, ITabs tabs, Screen screen)
{
    public View Draw(Notice[] notices, UserSettings settings)
    {
        var failed = screen.Failure is { } failure ? Banner(Say("Something went wrong"), failure) : null;
        var kinds = notices.GroupBy(notice => notice.Kind).Select(same => DrawKind([.. same], settings));
        var region = new Props
        {
            Id = "notices",
            Class = "notices",
            Role = "status",
        };
        return H("div", region, [failed, settings.Paused ? Paused() : null, .. kinds]);
    }

    private static View Banner(string title, string advice, View? fix = null, View? dismiss = null) =>
        Div("notice", Div("notice-text", Tag("strong", null, title), Tag("p", null, advice), fix), dismiss);

    private View Paused()
    {
        var resume = Fix(Say("Resume"), () => worker.Ask(new SetSettings(new() { Paused = false })));
        return Banner(Say("Collecting is paused"), Say("Nothing new is saved until you resume."), resume);
    }

    private View DrawKind(List<Notice> same, UserSettings settings)
    {
        var newest = same[^1];
        var sources = string.Join(", ", same.Select(notice => notice.Source).OfType<string>().Select(Retell));
        var (title, advice) = NoticeTexts.Of(newest with { Source = sources });
        var dismiss = screen.Doing(() => worker.Ask(new DismissNotices(newest.Kind)));
        return Banner(title, advice, FixFor(newest, settings), Icons.Button(Icons.Close, Say("Dismiss"), dismiss));
    }

    private View? FixFor(Notice notice, UserSettings settings) =>
        notice switch
        {
            { Kind: Notice.SignedOut or Notice.SessionExpired, TabId: null } => SignIn(),
            { Kind: Notice.SignedOut or Notice.Captcha, TabId: { } tab } => Fix(Say("Go to the tab"), () =>
                tabs.Show(tab)
            ),
            { Kind: Notice.RefreshStopped } => Fix(Say("Resume refresh"), () => worker.Ask(new ResumeRefresh())),
            { Kind: Notice.NoSiteAccess } => Allow(TikTokAddress.Origin),
            { Kind: Notice.NoWebhookAccess } => Allow(settings.WebhookUrl),
            { Kind: Notice.NoReportAccess } => Allow(settings.ErrorReportUrl),
            { Kind: Notice.NoSyncAccess } => Allow(settings.SyncUrl),
            { Kind: Notice.SyncFailed or Notice.SyncSkipped } => GoTo(Say("See why"), "sync"),
            { Kind: Notice.WebhookFailed } => GoTo(Say("Check the webhook"), "alerts"),
            { Kind: Notice.ReportsFailed } => GoTo(Say("Open Diagnostics"), "diagnostics"),
            { Kind: Notice.DataLost } => GoTo(Say("Restore a backup"), "import"),
            { Kind: Notice.NoBackup } => GoTo(Say("See why"), "import"),
            { TabId: { } tab } => Fix(Say("Reload the tab"), () => tabs.Reload(tab)),
            _ => null,
        };

    private View SignIn() => Fix(Say("Sign in"), () => tabs.Open(TikTokAddress.Login));

    private View Allow(string url) => Fix(Say("Allow access"), () => tabs.RequestAccess(url));

    private View GoTo(string label, string view) => Fix(label, () => Open(Route.To(view)));

    private async Task Open(Route route)
    {
        if (Globals.Location.Pathname == "/dashboard.html")
            route.Go();
        else
            await tabs.Open(route.Link);
    }

    private View Fix(string label, Func<Task> action) => Button("button small", screen.Doing(action), label);
}
