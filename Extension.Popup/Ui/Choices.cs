using Tracker.Browser.Bindings;
using static Tracker.Browser.Bindings.Preact;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Ui;

/// <summary>Check boxes, radio buttons and rows of links to choose from, with their labels.</summary>
public static class Choices
{
    public static View Check(string id, string title, string? detail, bool isOn, Action<bool> changed) =>
        Choice(
            new()
            {
                Id = id,
                Type = "checkbox",
                Checked = isOn,
                OnChange = Reading(changed),
            },
            title,
            detail
        );

    public static View Radio(string group, string title, string detail, bool isOn, Action chosen) =>
        Choice(
            new()
            {
                Type = "radio",
                Name = group,
                Checked = isOn,
                OnChange = _ => chosen(),
            },
            title,
            detail
        );

    public static View Segments(string label, IEnumerable<(string Text, Route Target, bool IsChosen)> choices)
    {
        var links = choices.Select(choice => Segment(choice.Text, choice.Target, choice.IsChosen));
        return H(
            "div",
            new()
            {
                Class = "segments",
                Role = "group",
                AriaLabel = label,
            },
            [.. links]
        );
    }

    private static View Segment(string text, Route target, bool isChosen) =>
        H("a", new() { Href = target.Hash, AriaCurrent = isChosen ? "true" : null }, text);

    private static Action<Event> Reading(Action<bool> changed) =>
        change => changed(((FormControl)change.Target).Checked);

    private static View Choice(Props input, string title, string? detail) =>
        Tag(
            "label",
            "choice",
            H("input", input),
            Span(null, Tag("strong", null, title), detail is null ? null : Span("note", detail))
        );
}
