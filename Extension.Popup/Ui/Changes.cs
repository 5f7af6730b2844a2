using Tracker.Browser.Bindings;
using Tracker.Metrics.Posts;
using static Tracker.Metrics.Texts.Words;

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

    public static View? OfFraction(Derived change) => Draw(change, Percent, number => number);

    public static View? OfPoints(Derived change) =>
        Draw(change, Plain, number => Say("{percentagePoints} pts", number));

    public static View? OfCount(Derived change) => Draw(change, Plain, number => number);

    private static View? Draw(Derived change, NumberFormat format, Func<string, string> withUnit)
    {
        if (change.Value is not { } value)
            return null;
        var cssClass = value switch
        {
            > 0 => "change up",
            < 0 => "change down",
            _ => "change",
        };
        return Html.Span(cssClass, withUnit(Formats.Marked(format, value, change.IsApproximate)));
    }
}
