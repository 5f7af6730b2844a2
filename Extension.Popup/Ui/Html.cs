using Tracker.Browser.Bindings;
using Tracker.Metrics.Posts;
using Tracker.Metrics.Texts;
using static Tracker.Browser.Bindings.Preact;

namespace Tracker.Views.Ui;

/// <summary>Short ways to write the elements that views are made of.</summary>
public static class Html
{
    public static View Tag(string tag, string? cssClass, params View?[] children) =>
        H(tag, new() { Class = cssClass }, children);

    public static View Div(string? cssClass, params View?[] children) => Tag("div", cssClass, children);

    public static View Span(string? cssClass, params View?[] children) => Tag("span", cssClass, children);

    /// <summary>A sentence with links or other elements in it, wherever the user's language puts them.</summary>
    public static View SayWith(string english, params View[] values)
    {
        var names = Wording.Names(english);
        var parts = Wording.Parts(Words.Spoken.Translate(english));
        return Span(null, [.. parts.Select((part, place) => place % 2 == 0 ? part : values[names.IndexOf(part)])]);
    }

    public static View Note(string text) => Tag("p", "note", text);

    /// <summary>A note that screen readers say again when it changes.</summary>
    public static View LiveNote(string id, string? text) =>
        H(
            "span",
            new()
            {
                Id = id,
                Class = "note",
                Role = "status",
            },
            text
        );

    /// <summary>Why a form was refused, if it was.</summary>
    public static View? Problem(string? text) =>
        text is null ? null : H("p", new() { Class = "problem", Role = "alert" }, text);

    public static View ForScreenReaders(string text) => Span("sr-only", text);

    public static View Button(string cssClass, Action onClick, params View?[] children) =>
        H(
            "button",
            new()
            {
                Type = "button",
                Class = cssClass,
                OnClick = onClick,
            },
            children
        );

    public static View Button(string id, string cssClass, Action onClick, string text) =>
        H(
            "button",
            new()
            {
                Id = id,
                Type = "button",
                Class = cssClass,
                OnClick = onClick,
            },
            text
        );

    public static View Link(string? cssClass, Route route, params View?[] children) =>
        H("a", new() { Class = cssClass, Href = route.Link }, children);

    public static View Caption(Video post) =>
        UserText(string.IsNullOrEmpty(post.Caption) ? "caption missing" : "caption", Formats.Caption(post));

    public static View OutsideLink(string? cssClass, string url, params View?[] children) =>
        H(
            "a",
            new()
            {
                Class = cssClass,
                Href = url,
                Target = "_blank",
                Rel = "noreferrer",
            },
            children
        );

    /// <summary>Text from TikTok, which may run right to left.</summary>
    public static View UserText(string? cssClass, string text) =>
        H("span", new() { Class = cssClass, Dir = "auto" }, text);

    public static View Select(
        string? id,
        string label,
        string value,
        IEnumerable<(string Value, string Text)> options,
        Action<string> onChange
    ) =>
        H(
            "select",
            new()
            {
                Id = id,
                AriaLabel = label,
                Value = value,
                OnChange = changed => onChange(ValueOf(changed)),
            },
            [.. options.Select(option => H("option", new() { Key = option.Value, Value = option.Value }, option.Text))]
        );

    public static View Brand() => Span("brand", H("img", new() { Src = "icons/icon.svg", Alt = "" }), "Tracker");

    /// <summary>What the control that raised an event now holds.</summary>
    public static string ValueOf(Event raised) => ((FormControl)raised.Target).Value;
}
