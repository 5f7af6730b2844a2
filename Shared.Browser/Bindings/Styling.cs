using Transpiler.Interop;

namespace Tracker.Browser.Bindings;

[External]
public sealed class Style
{
    public extern string Position { get; set; }

    public extern string Display { get; set; }

    public extern string Order { get; set; }

    public extern string ColorScheme { get; set; }

    public extern string Color { get; }

    public extern string FontFamily { get; }
}

[External]
[Name("CSSStyleSheet")]
public sealed class StyleSheet
{
    public extern void ReplaceSync(string css);
}

[External]
public sealed class ShadowRoot : Node
{
    public extern StyleSheet[] AdoptedStyleSheets { get; set; }
}

[External]
public sealed class ResizeObserver
{
    public extern ResizeObserver(Action resized);

    public extern void Observe(Element target);

    public extern void Disconnect();
}
