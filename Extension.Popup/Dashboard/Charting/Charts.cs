using Tracker.Browser.Bindings;
using Tracker.Metrics.Json;
using Tracker.Views.Dashboard.Parts;
using Tracker.Views.Drawing;
using static Tracker.Browser.Bindings.Preact;
using static Tracker.Views.Drawing.Html;

namespace Tracker.Views.Dashboard.Charting;

/// <summary>Puts charts into views, and keeps each painted for as long as its element is on the page.</summary>
public sealed class Charts(Screen screen)
{
    private readonly Dictionary<Element, (string Content, Plot Plot)> _painted = [];
    private readonly Dictionary<string, bool> _showsTable = [];

    /// <summary>With a table of the same values on request, which is how a keyboard or a screen reader gets at them.</summary>
    public View Draw(ChartSpec spec, string whyEmpty)
    {
        if (!spec.HasData)
            return Cards.Missing(whyEmpty);
        var isOpen = _showsTable.GetValueOrDefault(spec.Name);
        void Toggle()
        {
            _showsTable[spec.Name] = !isOpen;
            screen.Redraw();
        }

        return Div(
            "chart",
            H("div", new() { Key = spec.Name, Class = "plot", Role = "img", AriaLabel = $"Chart: {spec.Name}", Ref = element => Paint(element, spec) }),
            H("button", new() { Type = "button", Class = "button small quiet", AriaLabel = $"Table: {spec.Name}", AriaExpanded = isOpen, OnClick = Toggle }, "Table"),
            isOpen ? Table(spec) : null);
    }

    private static View Table(ChartSpec spec) => Cards.Table(
        spec.Name,
        [spec.X.Name, .. spec.Lines.Select(line => (View)line.Name)],
        spec.X.Values.Select((x, index) => (View?[])[spec.X.Text(x), .. spec.Lines.Select(line => (View)line.TextAt(index))]));

    private void Paint(Element? element, ChartSpec spec)
    {
        if (element is null)
            return;
        var content = JsonValue.Write(spec.X.Values) + Globals.GetComputedStyle(element).Color
            + string.Concat(spec.Lines.Select(line => line.Name + line.Color + JsonValue.Write(line.Values)));
        foreach (var (owner, painted) in _painted.ToList().Where(entry => !entry.Key.IsConnected || (entry.Key == element && entry.Value.Content != content)))
        {
            painted.Plot.Remove();
            _painted.Remove(owner);
        }

        if (!_painted.ContainsKey(element))
            _painted[element] = (content, new(element, spec));
    }
}
