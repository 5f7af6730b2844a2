using Tracker.Browser.Bindings;
using static Tracker.Browser.Bindings.Preact;

namespace Tracker.Views.Drawing;

/// <summary>Outlines on a 24 by 24 grid.</summary>
public static class Icons
{
    public const string Views = "M7 4.5v15l12.5-7.5z";
    public const string Likes = "M12 20l-7.6-7.8a4.8 4.8 0 0 1 6.9-6.7l.7.7.7-.7a4.8 4.8 0 0 1 6.9 6.7z";
    public const string Comments = "M4 5h16v11H10l-4.5 4v-4H4z";
    public const string Shares = "M13 5l8 7-8 7v-4c-4.5 0-7.5 1-10 4 1-6 4-9.5 10-10z";
    public const string Pause = "M8.5 5v14M15.5 5v14";
    public const string Star = "M12 3.5l2.6 5.6 6.1.7-4.5 4.2 1.2 6-5.4-3-5.4 3 1.2-6-4.5-4.2 6.1-.7z";
    public const string Close = "M6 6l12 12M18 6L6 18";
    public const string Bars = "M6 19v-5M12 19V9M18 19V5";

    public static View Draw(string outline) => H("svg", new() { Class = "icon", ViewBox = "0 0 24 24", AriaHidden = true }, H("path", new() { D = outline }));

    public static View Button(string outline, string label, Action onClick, bool? isPressed = null) =>
        H("button", new() { Type = "button", Class = "icon-button", AriaLabel = label, Title = label, AriaPressed = isPressed, OnClick = onClick }, Draw(outline));
}
