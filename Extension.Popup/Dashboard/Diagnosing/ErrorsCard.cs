using Tracker.Browser.Bindings;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Messages;
using Tracker.Views.Dashboard.Parts;
using Tracker.Views.Drawing;
using static Tracker.Views.Drawing.Html;

namespace Tracker.Views.Dashboard.Diagnosing;

/// <summary>The logged errors: how many on each day, and each kind once.</summary>
public static class ErrorsCard
{
    private const int DaysShown = 14;

    public static View Draw(LoggedError[] errors, Services services) => Cards.Card(
        "errors",
        "Errors",
        "The last 200, without captions, handles, tokens or addresses.",
        errors.Length == 0 ? Cards.Missing("No errors have been logged.") : Cards.Stack(
            Bars.Upright([.. Enumerable.Range(services.Today - DaysShown + 1, DaysShown).Select(day => OnDay(errors, day))], labelEvery: 4),
            Div(null, [.. errors.GroupBy(error => error.Group).Select(same => same.ToList()).OrderByDescending(same => same[^1].At).Select(Group)]),
            Div(null, Button("button small", services.Screen.Doing(() => services.Background.Ask(new ClearErrors())), "Clear the log"))));

    private static Bar OnDay(LoggedError[] errors, int day)
    {
        var count = errors.Count(error => Days.Containing(error.At) == day);
        return new(DateFormats.ShortDay(day), count, Formats.Number(count));
    }

    private static View Group(List<LoggedError> same) => Tag(
        "details",
        "row",
        Tag("summary", null, $"{same[^1].Kind}: {same[^1].Message} ", Span("note", $"{Formats.Counted(same.Count, "time")} · {same[^1].Context} · {same[^1].Version} · last {Formats.Ago(same[^1].At)}")),
        Tag("pre", null, same[^1].Frames.Length == 0 ? "No stack" : string.Join("\n", same[^1].Frames.ToList())));
}
