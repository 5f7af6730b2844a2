using Tracker.Browser.Bindings;
using Tracker.Metrics.Analysis;

namespace Tracker.Views.Drawing;

/// <summary>A rise or a fall, with its sign. Nothing when it is withheld.</summary>
public static class Changes
{
    private static readonly NumberFormat Percent = new([], new() { Style = "percent", SignDisplay = "exceptZero", MaximumFractionDigits = 1 });
    private static readonly NumberFormat Plain = new([], new() { SignDisplay = "exceptZero", MaximumFractionDigits = 2 });

    public static View? OfFraction(Derived change) => Draw(change, Percent, "");

    public static View? OfPoints(Derived change) => Draw(change, Plain, " pts");

    public static View? OfCount(Derived change) => Draw(change, Plain, "");

    private static View? Draw(Derived change, NumberFormat format, string unit) => change.Value is { } value
        ? Html.Span(value > 0 ? "change up" : value < 0 ? "change down" : "change", Formats.Marked(format, value, change.IsApproximate) + unit)
        : null;
}
