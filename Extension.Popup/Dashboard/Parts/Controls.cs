using Tracker.Browser.Bindings;
using Tracker.Metrics.Messages;
using Tracker.Views.Drawing;
using static Tracker.Browser.Bindings.Preact;
using static Tracker.Views.Drawing.Html;

namespace Tracker.Views.Dashboard.Parts;

/// <summary>Form controls with their labels.</summary>
public static class Controls
{
    public static View Check(string id, string title, string? detail, bool isOn, Action<bool> changed) => Choice(new() { Id = id, Type = "checkbox", Checked = isOn, OnChange = Reading(changed) }, title, detail);

    public static View Radio(string group, string title, string detail, bool isOn, Action chosen) => Choice(new() { Type = "radio", Name = group, Checked = isOn, OnChange = _ => chosen() }, title, detail);

    /// <summary>What waits to be sent, and why.</summary>
    public static View? Queue(QueueStatus queue) => queue is { Waiting: > 0, Failure: { } failure }
        ? Tag("p", "problem", $"{failure} {Formats.Number(queue.Waiting)} waiting{(queue.NextAt is { } next ? $"; the next try is at {Formats.Moment(next)}" : "")}.")
        : queue.Failure is { } last ? Note($"The last attempt failed. {last}") : queue.LastSentAt is { } sent ? Note($"Last sent {Formats.Ago(sent)}.") : null;

    private static Action<Event> Reading(Action<bool> changed) => change => changed(((FormControl)change.Target).Checked);

    private static View Choice(Props input, string title, string? detail) => Tag("label", "choice", H("input", input), Span(null, Tag("strong", null, title), detail is null ? null : Span("note", detail)));
}
