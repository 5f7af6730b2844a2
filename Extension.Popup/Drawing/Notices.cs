using Tracker.Browser.Bindings;
using Tracker.Metrics.Messages;
using Tracker.Metrics.Readers;
using static Tracker.Browser.Bindings.Preact;
using static Tracker.Views.Drawing.Html;

namespace Tracker.Views.Drawing;

/// <summary>Says what keeps Tracker from collecting, and offers the fix.</summary>
public sealed class Notices(IBackground worker, ITabs tabs, Screen screen)
{
    public View Draw(Notice[] notices, Settings settings) => H("div", new() { Id = "notices", Class = "notices", Role = "status" }, [
        screen.Failure is { } failure ? Banner("Something went wrong", failure, null, null) : null,
        settings.Paused ? Banner("Collecting is paused", "Nothing new is saved until you resume.", Fix("Resume", () => worker.Ask(new SetSettings(new() { Paused = false }))), null) : null,
        .. notices.GroupBy(notice => notice.Kind).Select(same => DrawKind([.. same])),
    ]);

    private static View Banner(string title, string advice, View? fix, View? dismiss) =>
        Div("notice", Div("notice-text", Tag("strong", null, title), Tag("p", null, advice), fix), dismiss);

    private View DrawKind(List<Notice> same)
    {
        var newest = same[^1];
        var (title, advice) = NoticeTexts.Of(newest with { Source = string.Join(", ", same.Select(notice => notice.Source).OfType<string>()) });
        var fix = newest switch
        {
            { Kind: Notice.SignedOut or Notice.SessionExpired, TabId: null } => Fix("Sign in", () => tabs.Open(TikTokAddress.Login)),
            { Kind: Notice.SignedOut or Notice.Captcha, TabId: { } tab } => Fix("Go to the tab", () => tabs.Show(tab)),
            { Kind: Notice.RefreshStopped } => Fix("Resume refresh", () => worker.Ask(new ResumeRefresh())),
            { TabId: { } tab } => Fix("Reload the tab", () => tabs.Reload(tab)),
            _ => null,
        };
        return Banner(title, advice, fix, Icons.Button(Icons.Close, "Dismiss", screen.Doing(() => worker.Ask(new DismissNotices(newest.Kind)))));
    }

    private View Fix(string label, Func<Task> action) => Button("button small", screen.Doing(action), label);
}
