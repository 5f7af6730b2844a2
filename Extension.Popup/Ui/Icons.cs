using Tracker.Browser.Bindings;
using static Tracker.Browser.Bindings.Preact;

namespace Tracker.Views.Ui;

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
    public const string Trend = "M3 17l6-6 4 4 8-8M15 7h6v6";
    public const string List = "M4 6h16M4 12h16M4 18h10";
    public const string Clock = "M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18zM12 7v5l3 2";
    public const string Person = "M12 4a4 4 0 1 0 0 8 4 4 0 0 0 0-8zM4.5 20a8 7 0 0 1 15 0";
    public const string Sliders = "M4 7h16M4 17h16M9 4v6M15 14v6";
    public const string Download = "M12 4v11M7.5 10.5L12 15l4.5-4.5M4 16v4h16v-4";
    public const string Bell = "M6 17v-6a6 6 0 0 1 12 0v6l1.5 1.5h-15zM10 21.5h4";
    public const string Pulse = "M3 12h4l3-7 4 14 3-7h4";
    public const string Bin = "M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13";
    public const string Panel = "M4 5h16v14H4zM15 5v14";
    public const string Info = "M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18zM12 11v5M12 8v.01";
    public const string Photo = "M4 5h16v14H4zM4 16l5-5 4 4 2-2 5 5M15.5 9v.01";
    public const string Down = "M3 7l6 6 4-4 8 8M15 17h6v-6";
    public const string Flag = "M5 21V4h13l-3 4.5 3 4.5H5";
    public const string Wallet = "M4 7h16v12H4zM4 7l12-3v3M16 13v.01";
    public const string Hash = "M10 4L8 20M16 4l-2 16M5 9h15M4 15h15";
    public const string Page = "M6 3h8l4 4v14H6zM9.5 12h5M9.5 16h5";
    public const string Sync = "M4 11a8 8 0 0 1 14-4l2 2M20 4v5h-5M20 13a8 8 0 0 1-14 4l-2-2M4 20v-5h5";
    public const string Level = "M5 12h14";
    public const string Bars = "M6 19v-5M12 19V9M18 19V5";

    public static View Draw(string outline) =>
        H(
            "svg",
            new()
            {
                Class = "icon",
                ViewBox = "0 0 24 24",
                AriaHidden = true,
            },
            H("path", new() { D = outline })
        );

    public static View Button(string outline, string label, Action onClick, bool? isPressed = null) =>
        H(
            "button",
            new()
            {
                Type = "button",
                Class = "icon-button",
                AriaLabel = label,
                Title = label,
                AriaPressed = isPressed,
                OnClick = onClick,
            },
            Draw(outline)
        );
}
