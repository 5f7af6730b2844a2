using Tracker.Browser.Bindings;
using Tracker.Views.Charts;
using static Tracker.Browser.Bindings.Preact;
using static Tracker.Metrics.Texts.Words;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Reports;

/// <summary>A chart that needs no script: lines in an SVG that stretches, and labels laid over it as text.</summary>
public sealed class StillChart
{
    private const int MostYSteps = 4;
    private const int MostXTicks = 4;

    private readonly ChartSpec _spec;
    private readonly double _step;
    private readonly double _bottom;
    private readonly double _top;

    private StillChart(ChartSpec spec)
    {
        _spec = spec;
        var values = spec.Lines.SelectMany(line => line.Values.OfType<double>()).ToList();
        var (low, high) = (spec.StartsAtZero ? Math.Min(0, values.Min()) : values.Min(), values.Max());
        _step = high > low ? RoundStep((high - low) / MostYSteps) : 1;
        _bottom = Math.Floor(low / _step) * _step;
        _top = Math.Max(Math.Ceiling(high / _step) * _step, _bottom + _step);
    }

    /// <summary>Null for a chart with nothing to draw.</summary>
    public static View? Draw(ChartSpec? spec, string? basis = null) =>
        spec is { HasData: true, X.Values.Length: > 1 } ? new StillChart(spec).Card(basis) : null;

    private static double RoundStep(double atLeast)
    {
        var unit = Math.Pow(10, Math.Floor(Math.Log10(atLeast)));
        return unit * new[] { 1, 2, 5, 10 }.FirstOrDefault(times => unit * times >= atLeast, 10);
    }

    private static double Percent(double value, double from, double to) =>
        Math.Round((value - from) / (to - from) * 100, 2);

    private static View Shape(string cssClass, string path, string color) =>
        H(
            "path",
            new()
            {
                Class = cssClass,
                D = path,
                Style = $"color:{color}",
            }
        );

    private static View Key(Line line) =>
        Span("note", H("span", new() { Class = "swatch", Style = $"background:{line.Color}" }), line.Name);

    private View Card(string? basis)
    {
        var picture = new Props
        {
            ViewBox = "0 0 100 100",
            PreserveAspectRatio = "none",
            Role = "img",
            AriaLabel = Say("Chart: {title}", _spec.Name),
        };
        var keys = _spec.Lines.Length > 1 ? Span("keys", [.. _spec.Lines.Select(Key)]) : null;
        var lines = H("svg", picture, [.. _spec.Lines.Reverse().SelectMany(Shapes)]);
        return Tag(
            "section",
            "card",
            Div("card-head", Tag("h2", null, _spec.Name), basis is null ? null : Span("note", basis), keys),
            Div("plot", [.. YTicks(), lines, .. XTicks()])
        );
    }

    private double X(int index) => Percent(_spec.X.Values[index], _spec.X.Values[0], _spec.X.Values[^1]);

    private double Y(double value) => Percent(value, _top, _bottom);

    private IEnumerable<View> YTicks() =>
        Enumerable
            .Range(0, (int)Math.Round((_top - _bottom) / _step) + 1)
            .Select(index => _bottom + index * _step)
            .Select(value =>
                H("div", new() { Class = "y", Style = $"top:{Y(value)}%" }, Span(null, _spec.YTick(value)))
            );

    private IEnumerable<View> XTicks()
    {
        var (first, last) = (_spec.X.Values[0], _spec.X.Values[^1]);
        var step = Math.Ceiling((last - first) / MostXTicks);
        for (var value = first; value <= last; value += step)
        {
            var place = $"left:{Percent(value, first, last)}%";
            yield return H("span", new() { Class = "x", Style = place }, _spec.X.Tick(value));
        }
    }

    private IEnumerable<View> Shapes(Line line)
    {
        foreach (var run in Runs(line))
        {
            var path = "M" + string.Join("L", run.Select(index => $"{X(index)} {Y(line.Values[index] ?? 0)}"));
            if (run.Count == 1)
            {
                yield return Shape("dot", path + "h0", line.Color);
                continue;
            }

            if (line.Style == LineStyle.Area)
                yield return Shape("area", $"{path}V100H{X(run[0])}z", line.Color);
            yield return Shape(line.Style == LineStyle.Dashed ? "line dashed" : "line", path, line.Color);
        }
    }

    /// <summary>The indexes of each stretch without a gap.</summary>
    private List<List<int>> Runs(Line line)
    {
        var runs = new List<List<int>>();
        foreach (var index in Enumerable.Range(0, line.Values.Length).Where(index => line.Values[index] is not null))
        {
            if (runs.Count == 0 || runs[^1][^1] != index - 1 || _spec.FollowsGap(index))
                runs.Add([]);
            runs[^1].Add(index);
        }

        return runs;
    }
}
