using Tracker.Browser.Bindings;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Diagnostics;
using Tracker.Views.Frame;
using Tracker.Views.Ui;
using static Tracker.Metrics.Texts.Words;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Diagnostics;

/// <summary>The logged errors: how many on each day, and each kind once.</summary>
public static class ErrorsCard
{
    private const int DaysShown = 14;

    public static View Draw(LoggedError[] errors, ViewServices services) =>
        Cards.Card(
            "errors",
            Say("Errors"),
            Say("The last 200, without captions, handles, tokens or addresses."),
            errors.Length == 0 ? Cards.Missing(Say("No errors have been logged.")) : Log(errors, services)
        );

    private static View Log(LoggedError[] errors, ViewServices services)
    {
        var days = Enumerable.Range(1 - DaysShown, DaysShown).Select(offset => OnDay(errors, services.Today + offset));
        var groups = errors
            .GroupBy(error => error.Group)
            .OrderByDescending(same => same.Last().At)
            .Select(same => Group(same.Last(), same.Count()));
        var clear = Button("button small", services.Asking(new ClearErrors()), Say("Clear the log"));
        return Cards.Stack(Bars.Upright([.. days], labelEvery: 4), Div(null, [.. groups]), Div(null, clear));
    }

    private static Bar OnDay(LoggedError[] errors, Day day)
    {
        var count = errors.Count(error => error.At.Day == day);
        return new(DateFormats.ShortDay(day), count, Formats.Number(count));
    }

    private static View Group(LoggedError last, int times)
    {
        var howOften = SayCounted(times, "{count} time", "{count} times");
        var latest = Say("last {timeAgo}", Formats.Ago(last.At));
        var facts = $"{howOften} · {last.Context} · {last.Version} · {latest}";
        var summary = Tag("summary", null, $"{last.Kind}: {last.Message} ", Span("note", facts));
        var stack = last.Frames.Length == 0 ? Say("No stack") : string.Join("\n", last.Frames);
        return Tag("details", "row", summary, Tag("pre", null, stack));
    }
}
