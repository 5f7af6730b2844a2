using Tracker.Browser.Bindings;
using Tracker.Metrics.Posts;

namespace Tracker.Views.Ui;

/// <summary>A rise or a fall, with its sign. Nothing when it is withheld.</summary>
public static class Changes
{
    private static readonly NumberFormat Percent = new(
        [],
        new()
        {
            Style = "percent",
            SignDisplay = "exceptZero",
            MaximumFractionDigits = 1,
        }
    );
    private static readonly NumberFormat Plain = new(
        [],
        new() { SignDisplay = "exceptZero", MaximumFractionDigits = 2 }
    );

    public static View? OfFraction(Derived change) => Draw(change, Percent, "");

    public static View? OfPoints(Derived change) => Draw(change, Plain, " pts");

    public static View? OfCount(Derived change) => Draw(change, Plain, "");

    private static View? Draw(Derived change, NumberFormat format, string unit)
    {
        if (change.Value is not { } value)
            return null;
        var cssClass = value switch
        {
            > 0 => "change up",
            < 0 => "change down",
            _ => "change",
        };
        return Html.Span(cssClass, Formats.Marked(format, value, change.IsApproximate) + unit);
    }
}
