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
    public string? Id { get; init; }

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

    public string? Value { get; init; }

    public string? Dir { get; init; }

    public string? D { get; init; }

    public string? ViewBox { get; init; }

    public bool? Hidden { get; init; }

    [Name("aria-label")]
    public string? AriaLabel { get; init; }

    [Name("aria-hidden")]
    public bool? AriaHidden { get; init; }

    [Name("aria-pressed")]
    public bool? AriaPressed { get; init; }

    public Action? OnClick { get; init; }

    public Action<Event>? OnChange { get; init; }
}
