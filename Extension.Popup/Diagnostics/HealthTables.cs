using Tracker.Browser.Bindings;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Collecting;
using Tracker.Metrics.Diagnostics;
using Tracker.Metrics.Notices;
using Tracker.Views.Adapters;
using Tracker.Views.Ui;
using static Tracker.Metrics.Texts.Words;
using static Tracker.Views.Ui.Cards;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Diagnostics;

/// <summary>How the sources, the open tabs and the service worker are doing.</summary>
public static class HealthTables
{
    private const int TimingsShown = 10;

    public static View Sources(SourceHealth[] sources)
    {
        var doubt = Say(
            "Some of Studio's replies were dropped, because they could be another account's. "
                + "After switching accounts, reload Studio's tabs."
        );
        View?[] headers =
        [
            Say("Source"),
            Say("Last success"),
            Say("Last failure"),
            Say("Failures"),
            Say("Items skipped"),
            Say("Replies skipped"),
            Say("Owner in doubt"),
        ];
        var table =
            sources.Length == 0
                ? Missing(Say("Nothing has been read from TikTok yet."))
                : DataTable.Draw(Say("Sources"), headers, sources.Select(Row));
        return Card("sources", Say("Sources"), sources.Any(source => source.OwnerInDoubt > 0) ? doubt : null, table);
    }

    public static View OpenTabs(TabReport[] tabs, bool seesTabs)
    {
        var title = Say("Open TikTok tabs");
        if (tabs.Length == 0)
        {
            var why = seesTabs
                ? Say("No TikTok tab is open.")
                : Say("Without access to TikTok, Tracker cannot see its tabs.");
            return Card("tabs", title, null, Missing(why));
        }

        View?[] headers =
        [
            Say("Page"),
            Say("State"),
            Say("Replies read"),
            Say("Dropped"),
            Say("Waiting to be saved"),
            Say("Memory"),
        ];
        var table = DataTable.Draw(title, headers, tabs.Select(Row));
        return Card("tabs", title, Say("As each tab reports it. Memory is that of the whole page."), table);
    }

    public static View Timings(BugReport report)
    {
        var note = Say(
            "Since the service worker started, {timeAgo}. This page uses {memory}.",
            Formats.Ago(report.Worker.StartedAt),
            Size(report.HeapBytes)
        );
        View?[] headers = [Say("Request"), Say("Times"), Say("Mean ms"), Say("Longest ms")];
        var rows = report.Worker.Timings.Take(TimingsShown).Select(Row);
        return Card("timings", Say("Timings and memory"), note, DataTable.Draw(Say("Timings"), headers, rows));
    }

    private static View?[] Row(SourceHealth source) =>
        [
            Retell(source.Source),
            When(source.LastSuccess),
            Span(
                source.LastFailure >= (source.LastSuccess ?? Moment.Epoch) ? "problem" : null,
                When(source.LastFailure)
            ),
            Formats.Number(source.Failures),
            Formats.Number(source.SkippedItems),
            Formats.Number(source.SkippedReplies),
            Formats.Number(source.OwnerInDoubt ?? 0),
        ];

    private static View?[] Row(TabReport tab) =>
        [
            NameOfPage(tab.Page),
            Describe(tab.State),
            Formats.Number(tab.State?.Replies),
            Formats.Number(tab.State?.Dropped),
            Formats.Number(tab.State?.Waiting),
            Size(tab.State?.HeapBytes),
        ];

    private static View?[] Row(Timing timing) =>
        [
            timing.Request,
            Formats.Number(timing.Count),
            Formats.Tenths(timing.TotalMs.Milliseconds / timing.Count),
            Formats.Number(timing.LongestMs.Milliseconds),
        ];

    private static string NameOfPage(string kind) =>
        kind switch
        {
            PageKinds.Post => Say("Post"),
            PageKinds.Profile => Say("Profile"),
            PageKinds.Login => Say("Login"),
            PageKinds.Other => Say("Other page"),
            _ => kind,
        };

    private static string Describe(TabState? state) =>
        state switch
        {
            null => Say("No answer: it is asleep, or needs a reload"),
            { Obstacle: { } kind } => NoticeTexts.Of(new(kind, null, null, Moment.Epoch)).Title,
            { Matched: [] } => Say("No numbers yet"),
            _ => SayCounted(state.Matched.Length, "Collecting from {count} source", "Collecting from {count} sources"),
        };

    private static string When(Moment? at) => at is { } moment ? Formats.Ago(moment) : Formats.Unknown;

    private static string Size(double? bytes) => bytes is { } known ? Formats.Bytes(known) : Formats.Unknown;
}
