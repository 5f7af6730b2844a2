using Tracker.Browser.Bindings;
using Tracker.Metrics.Json;
using Tracker.Metrics.Messages;
using Tracker.Metrics.Readers;
using Tracker.Views.Dashboard.Parts;
using Tracker.Views.Drawing;
using static Tracker.Views.Drawing.Html;

namespace Tracker.Views.Dashboard.Diagnosing;

/// <summary>How much is stored, and the rows themselves.</summary>
public sealed class StorageCard(Services services)
{
    private const int LongestRow = 20_000;

    private string _store = "";
    private StoreRows _shown = new([], []);

    public View Draw(BugReport report) => Cards.Card(
        "inspector",
        "Storage",
        "Every record and total is checked once a day. What is damaged is kept in “setAside”.",
        Tag("p", null, Tag("strong", null, Formats.Megabytes(report.StoredBytes)), report.Worker.CheckedAt is { } at ? $", last checked {Formats.Ago(at)}." : ", not checked yet."),
        Div(
            "filters",
            Select("inspectedStore", "Store to inspect", _store, [("", "Inspect a store…"), .. report.Worker.Stores.Select(store => (store.Name, $"{store.Name} ({Formats.Number(store.Rows)})"))], name => Show(name, "")()),
            _shown.Keys.Length == 0 ? null : Button("button", Show(_store, _shown.Keys[^1]), "Next rows"),
            Button("button", services.Screen.Doing(() => services.Background.Ask(new CheckStore())), "Check now")),
        _store != "" && _shown.Keys.Length == 0
            ? Note("No more rows.")
            : Div(null, [.. _shown.Keys.Select((key, index) => Tag("details", "row", Tag("summary", null, key), Tag("pre", null, Fields.Shorten(JsonValue.Write(_shown.Rows[index]), LongestRow))))]));

    private Action Show(string store, string after) => services.Screen.Doing(async () =>
    {
        _store = store;
        _shown = store == "" ? new([], []) : await services.Background.Ask(new InspectStore(store, after));
    });
}
