using Tracker.Browser.Bindings;
using Tracker.Metrics.Json;
using Tracker.Views.Ui;
using static Tracker.Browser.Bindings.Preact;
using static Tracker.Metrics.Texts.Words;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Charts;

/// <summary>Puts charts into views, and keeps each painted for as long as its element is on the page.</summary>
public sealed class LineCharts(Screen screen)
{
    private readonly Dictionary<Element, (string Content, Plot Plot)> _painted = [];
    private readonly HashSet<string> _openTables = [];

    /// <summary>
    /// With a table of the same values on request, which is how a keyboard or a screen reader gets at them.
    /// </summary>
    public View Draw(ChartSpec spec)
    {
        var isOpen = _openTables.Contains(spec.Name);
        var plot = new Props
        {
            Key = spec.Name,
            Class = "plot",
            Role = "img",
            AriaLabel = Say("Chart: {title}", spec.Name),
            Ref = element => Paint(element, spec),
        };
        var toggle = new Props
        {
            Type = "button",
            Class = "button small quiet",
            AriaLabel = Say("Table: {title}", spec.Name),
            AriaExpanded = isOpen,
            OnClick = () => ToggleTable(spec.Name),
        };
        return Div("chart", H("div", plot), H("button", toggle, Say("Table")), isOpen ? Table(spec) : null);
    }

    private static View Table(ChartSpec spec)
    {
        View?[] Row(double x, int index) => [spec.X.Text(x), .. spec.Lines.Select(line => (View)line.TextAt(index))];
        View?[] headers = [spec.X.Name, .. spec.Lines.Select(line => (View)line.Name)];
        return DataTable.Draw(spec.Name, headers, spec.X.Values.Select(Row));
    }

    private void ToggleTable(string chart)
    {
        if (!_openTables.Remove(chart))
            _openTables.Add(chart);
        screen.Redraw();
    }

    private void Paint(Element? element, ChartSpec spec)
    {
        if (element is null)
            return;
        var content =
            JsonValue.Write(spec.X.Values)
            + Globals.GetComputedStyle(element).Color
            + string.Concat(spec.Lines.Select(line => line.Name + line.Color + JsonValue.Write(line.Values)));
        var outdated = _painted
            .Where(entry => !entry.Key.IsConnected || (entry.Key == element && entry.Value.Content != content))
            .ToList();
        foreach (var (owner, painted) in outdated)
        {
            painted.Plot.Remove();
            _painted.Remove(owner);
        }

        if (!_painted.ContainsKey(element))
            _painted[element] = (content, new(element, spec));
    }
}
