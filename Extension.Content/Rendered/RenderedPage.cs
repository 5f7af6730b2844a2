using Tracker.Browser.Bindings;
using Tracker.Content.Delivery;
using Tracker.Content.Page;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Observations;
using static Tracker.Browser.Bindings.Globals;

namespace Tracker.Content.Rendered;

/// <summary>Finds the rows that a change concerns, reads them, and keeps what is news.</summary>
/// <param name="heard">Gets all that rows show, news or not.</param>
internal sealed class RenderedPage(TabMemory memory, Func<PageContext> context, Action<Findings> heard)
{
    private readonly string _triggers = Selectors.AnyOf([.. Layouts.All.Select(layout => layout.Trigger)]);
    private readonly (ILayout Layout, WeakMap<Element, RowState> States)[] _layouts =
    [
        .. Layouts.All.Select(layout => (layout, new WeakMap<Element, RowState>())),
    ];

    public Element[] AllTriggers() => Document.QuerySelectorAll(_triggers);

    public List<Findings> ReadRows(Element[] triggers, Moment at, Look look)
    {
        var rows = new Dictionary<int, Dictionary<Element, Moment>>();
        foreach (var trigger in triggers)
            AddRow(rows, trigger, at);
        return Read(rows, look);
    }

    public List<Findings> ReadChanges(Mutations[] changes)
    {
        var rows = new Dictionary<int, Dictionary<Element, Moment>>();
        var seen = new HashSet<Node>();

        // Newest first, so that a row gets the time of its last change.
        for (var index = changes.Length - 1; index >= 0; index--)
        {
            var at = changes[index].At;
            foreach (var record in changes[index].Records)
            {
                if (
                    record.Target is var target
                    && seen.Add(target)
                    && (target as Element ?? target.ParentElement)?.Closest(_triggers) is { } around
                )
                {
                    AddRow(rows, around, at);
                }

                foreach (var added in record.AddedNodes)
                {
                    if (added is Element { IsConnected: true } element)
                        AddRowsIn(rows, element, at);
                }
            }
        }

        return Read(rows, Look.Change);
    }

    private void AddRowsIn(Dictionary<int, Dictionary<Element, Moment>> rows, Element added, Moment at)
    {
        if (added.Matches(_triggers))
            AddRow(rows, added, at);
        foreach (var trigger in added.QuerySelectorAll(_triggers))
            AddRow(rows, trigger, at);
    }

    // A trigger belongs to the first layout that has a row for it.
    private void AddRow(Dictionary<int, Dictionary<Element, Moment>> rows, Element trigger, Moment at)
    {
        for (var index = 0; index < _layouts.Length && trigger.IsConnected; index++)
        {
            var layout = _layouts[index].Layout;
            if (
                !trigger.Matches(layout.Trigger)
                || (layout.Row == layout.Trigger ? trigger : trigger.Closest(layout.Row)) is not { } row
            )
            {
                continue;
            }

            var ofLayout = rows.GetValueOrDefault(index) ?? (rows[index] = []);
            ofLayout[row] = Moment.Max(at, ofLayout.GetValueOrDefault(row));
            return;
        }
    }

    private List<Findings> Read(Dictionary<int, Dictionary<Element, Moment>> rows, Look look) =>
        [.. rows.Keys.Order().Select(index => ReadLayout(index, rows[index], look)).OfType<Findings>()];

    private Findings? ReadLayout(int index, Dictionary<Element, Moment> rows, Look look)
    {
        var (layout, states) = _layouts[index];
        var page = context();
        var news = new Findings(layout.Name, rows.Values.Max());
        var posts = new List<PostObservation>();
        var accounts = new List<AccountObservation>();
        foreach (var (row, at) in rows)
        {
            var shown = new Findings(layout.Name, at);
            layout.Read(row, page, shown);
            posts.AddRange(shown.Posts);
            accounts.AddRange(shown.Accounts);
            states.Set(row, RowNews.Add(shown, states.Get(row), look, memory, news));
        }

        heard(news with { Posts = posts, Accounts = accounts });
        return news.HasNumbers || news.Skipped > 0 ? news : null;
    }
}
