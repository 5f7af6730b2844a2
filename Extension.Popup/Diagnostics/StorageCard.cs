using Tracker.Browser.Bindings;
using Tracker.Metrics.Diagnostics;
using Tracker.Metrics.Json;
using Tracker.Metrics.Texts;
using Tracker.Views.Frame;
using Tracker.Views.Ui;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Diagnostics;

/// <summary>How much is stored, and the rows themselves.</summary>
public sealed class StorageCard(ViewServices services)
{
    private const int LongestRow = 20_000;

    private string _store = "";
    private StoreRows _shown = new([], []);

    public View Draw(BugReport report)
    {
        var size = Tag("strong", null, Formats.Megabytes(report.StoredBytes));
        var check = report.Worker.CheckedAt is { } at ? $", last checked {Formats.Ago(at)}." : ", not checked yet.";
        var isAtEnd = _store != "" && _shown.Keys.Length == 0;
        return Cards.Card(
            "inspector",
            "Storage",
            "Every record and total is checked once a day. What is damaged is kept in “setAside”.",
            Tag("p", null, size, check),
            Toolbar(report),
            isAtEnd ? Note("No more rows.") : Div(null, [.. _shown.Keys.Select(Row)])
        );
    }

    private View Toolbar(BugReport report)
    {
        var stores = report.Worker.Stores.Select(store => (store.Name, $"{store.Name} ({Formats.Number(store.Rows)})"));
        (string, string)[] options = [("", "Inspect a store…"), .. stores];
        return Div(
            "filters",
            Select("inspectedStore", "Store to inspect", _store, options, name => Show(name, "")()),
            _shown.Keys.Length == 0 ? null : Button("button", Show(_store, _shown.Keys[^1]), "Next rows"),
            Button("button", services.Asking(new CheckStore()), "Check now")
        );
    }

    private View Row(string key, int index)
    {
        var json = LongTexts.Shorten(JsonValue.Write(_shown.Rows[index]), LongestRow);
        return Tag("details", "row", Tag("summary", null, key), Tag("pre", null, json));
    }

    private Action Show(string store, string after) =>
        services.Screen.Doing(async () =>
        {
            _store = store;
            _shown = store == "" ? new([], []) : await services.Background.Ask(new InspectStore(store, after));
        });
}
