using Tracker.Browser.Bindings;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Collecting;
using Tracker.Metrics.Diagnostics;
using Tracker.Metrics.Notices;
using Tracker.Views.Adapters;
using Tracker.Views.Ui;
using static Tracker.Views.Ui.Cards;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Diagnostics;

/// <summary>How the sources, the open tabs and the service worker are doing.</summary>
public static class HealthTables
{
    private const int TimingsShown = 10;

    public static View Sources(SourceHealth[] sources)
    {
        const string Doubt =
            "Some of Studio's replies were dropped, because they could be another account's. "
            + "After switching accounts, reload Studio's tabs.";
        View?[] headers =
        [
            "Source",
            "Last success",
            "Last failure",
            "Failures",
            "Items skipped",
            "Replies skipped",
            "Owner in doubt",
        ];
        var table =
            sources.Length == 0
                ? Missing("Nothing has been read from TikTok yet.")
                : DataTable.Draw("Sources", headers, sources.Select(Row));
        return Card("sources", "Sources", sources.Any(source => source.OwnerInDoubt > 0) ? Doubt : null, table);
    }

    public static View OpenTabs(TabReport[] tabs, bool seesTabs)
    {
        const string Title = "Open TikTok tabs";
        if (tabs.Length == 0)
        {
            var why = seesTabs ? "No TikTok tab is open." : "Without access to TikTok, Tracker cannot see its tabs.";
            return Card("tabs", Title, null, Missing(why));
        }

        View?[] headers = ["Page", "State", "Replies read", "Dropped", "Waiting to be saved", "Memory"];
        var table = DataTable.Draw(Title, headers, tabs.Select(Row));
        return Card("tabs", Title, "As each tab reports it. Memory is that of the whole page.", table);
    }

    public static View Timings(BugReport report)
    {
        var note =
            $"Since the service worker started, {Formats.Ago(report.Worker.StartedAt)}. "
            + $"This page uses {Size(report.HeapBytes)}.";
        View?[] headers = ["Request", "Times", "Mean ms", "Longest ms"];
        var rows = report.Worker.Timings.Take(TimingsShown).Select(Row);
        return Card("timings", "Timings and memory", note, DataTable.Draw("Timings", headers, rows));
    }

    private static View?[] Row(SourceHealth source) =>
        [
            source.Source,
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
            tab.Page,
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

    private static string Describe(TabState? state) =>
        state switch
        {
            null => "No answer: it is asleep, or needs a reload",
            { Obstacle: { } kind } => NoticeTexts.Of(new(kind, null, null, Moment.Epoch)).Title,
            { Matched: [] } => "No numbers yet",
            _ => $"Collecting from {Formats.Counted(state.Matched.Length, "source")}",
        };

    private static string When(Moment? at) => at is { } moment ? Formats.Ago(moment) : Formats.Unknown;

    private static string Size(double? bytes) => bytes is { } known ? Formats.Megabytes(known) : Formats.Unknown;
}
