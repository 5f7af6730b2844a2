using Tracker.Browser.Bindings;
using Tracker.Content.Delivering;
using Tracker.Content.Watching;
using Tracker.Metrics.Observing;
using static Tracker.Browser.Bindings.Globals;

namespace Tracker.Content.Rendered;

/// <summary>Finds the rows that a change concerns, reads them, and keeps what is news.</summary>
/// <param name="heard">Gets all that a row shows, news or not.</param>
public sealed class RenderedPage(TabMemory memory, Func<PageContext> context, Action<Findings> heard)
{
    private readonly string _triggers = Selectors.AnyOf([.. Layouts.All.Select(layout => layout.Trigger)]);
    private readonly (ILayout Layout, WeakMap<Element, RowState> States)[] _layouts = [.. Layouts.All.Select(layout => (layout, new WeakMap<Element, RowState>()))];

    public List<Findings> ReadChanges(Changes changes)
    {
        var triggers = new Dictionary<Element, double>();
        foreach (var (element, at) in changes.Touched.Concat(changes.Added).Where(change => change.Key.IsConnected))
        {
            if (element.Closest(_triggers) is { } trigger)
                triggers[trigger] = Math.Max(at, triggers.GetValueOrDefault(trigger));
        }

        foreach (var (element, at) in changes.Added.Where(change => change.Key.IsConnected))
        {
            foreach (var trigger in element.QuerySelectorAll(_triggers))
                triggers[trigger] = Math.Max(at, triggers.GetValueOrDefault(trigger));
        }

        return Read(triggers, Look.Change);
    }

    public List<Findings> ReadAll(double at, Look look)
    {
        var triggers = new Dictionary<Element, double>();
        foreach (var trigger in Document.QuerySelectorAll(_triggers))
            triggers[trigger] = at;
        return Read(triggers, look);
    }

    private List<Findings> Read(Dictionary<Element, double> triggers, Look look) =>
        triggers.Count == 0 ? [] : [.. _layouts.Select(known => ReadLayout(known.Layout, known.States, triggers, look)).OfType<Findings>()];

    private Findings? ReadLayout(ILayout layout, WeakMap<Element, RowState> states, Dictionary<Element, double> triggers, Look look)
    {
        var rows = new Dictionary<Element, double>();
        foreach (var (trigger, at) in triggers)
        {
            if (trigger.Matches(layout.Trigger) && trigger.Closest(layout.Row) is { } row)
                rows[row] = Math.Max(at, rows.GetValueOrDefault(row));
        }

        if (rows.Count == 0)
            return null;
        var (page, news) = (context(), new Findings(layout.Name, rows.Values.Aggregate(0.0, (latest, at) => Math.Max(latest, at))));
        foreach (var (row, at) in rows)
        {
            var shown = new Findings(layout.Name, at);
            layout.Read(row, page, shown);
            heard(shown);
            states.Set(row, RowNews.Add(shown, states.Get(row), look, memory, news));
        }

        return news.HasNumbers || news.Skipped > 0 ? news : null;
    }
}
