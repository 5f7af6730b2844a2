using Transpiler.Interop;

namespace Tracker.Browser.Bindings;

[External]
[Import("preact")]
public static class Preact
{
    public static extern View H(string tag, Props? props, params View?[] children);

    public static extern void Render(View view, Element container);
}

/// <summary>A piece of a page. A string becomes a text node, never markup.</summary>
[External]
public sealed class View
{
    [Template("{text}")]
    public static extern implicit operator View(string? text);
}

/// <summary>The attributes and handlers of an element.</summary>
[ObjectLiteral]
public sealed class Props
{
    public string? Id { get; set; }

    public string? Key { get; init; }

    public string? Class { get; init; }

    public string? Title { get; init; }

    public string? Role { get; init; }

    public string? Href { get; init; }

    public string? Target { get; init; }

    public string? Rel { get; init; }

    public string? Src { get; init; }

    public string? Alt { get; init; }

    public string? Type { get; init; }

    public string? Value { get; set; }

    public string? Dir { get; init; }

    public string? D { get; init; }

    public string? ViewBox { get; init; }

    public string? PreserveAspectRatio { get; init; }

    public string? Style { get; init; }

    public string? Name { get; init; }

    public string? Autocomplete { get; init; }

    public string? Placeholder { get; init; }

    public string? Min { get; init; }

    public string? Step { get; init; }

    public bool? Required { get; init; }

    public string? Max { get; init; }

    public string? Scope { get; init; }

    public string? DefaultValue { get; init; }

    public string? Popover { get; init; }

    [Name("popovertarget")]
    public string? PopoverTarget { get; init; }

    public int? TabIndex { get; init; }

    public int? ColSpan { get; init; }

    public int? Rows { get; init; }

    public bool? Checked { get; init; }

    public bool? Multiple { get; init; }

    public bool? Hidden { get; init; }

    [Name("aria-current")]
    public string? AriaCurrent { get; init; }

    [Name("aria-sort")]
    public string? AriaSort { get; init; }

    [Name("aria-expanded")]
    public bool? AriaExpanded { get; init; }

    [Name("aria-rowcount")]
    public int? AriaRowCount { get; init; }

    [Name("aria-rowindex")]
    public int? AriaRowIndex { get; init; }

    [Name("aria-label")]
    public string? AriaLabel { get; init; }

    [Name("aria-hidden")]
    public bool? AriaHidden { get; init; }

    [Name("aria-pressed")]
    public bool? AriaPressed { get; init; }

    public Action? OnClick { get; init; }

    public Action<Event>? OnChange { get; init; }

    public Action<Event>? OnInput { get; set; }

    public Action<Event>? OnDragOver { get; init; }

    public Action<Event>? OnDrop { get; init; }

    public Action<Event>? OnScroll { get; init; }

    public Action<Event>? OnKeyDown { get; init; }

    public Action<Event>? OnSubmit { get; init; }

    /// <summary>Gets the element after each drawing, and null before the next.</summary>
    public Action<Element?>? Ref { get; init; }
}
