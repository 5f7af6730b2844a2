using Tracker.Browser.Bindings;
using Tracker.Metrics.Diagnostics;
using Tracker.Metrics.Json;
using Tracker.Metrics.Texts;
using Tracker.Views.Frame;
using Tracker.Views.Ui;
using static Tracker.Metrics.Texts.Words;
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
        var size = Tag("strong", null, Formats.Bytes(report.StoredBytes));
        var summary = report.Worker.CheckedAt is { } at
            ? SayWith("{size}, last checked {timeAgo}.", size, Formats.Ago(at))
            : SayWith("{size}, not checked yet.", size);
        var isAtEnd = _store != "" && _shown.Keys.Length == 0;
        return Cards.Card(
            "inspector",
            Say("Storage"),
            Say("Every record and total is checked once a day. What is damaged is kept in “setAside”."),
            Tag("p", null, summary),
            Toolbar(report),
            isAtEnd ? Note(Say("No more rows.")) : Div(null, [.. _shown.Keys.Select(Row)])
        );
    }

    private View Toolbar(BugReport report)
    {
        var stores = report.Worker.Stores.Select(store => (store.Name, $"{store.Name} ({Formats.Number(store.Rows)})"));
        (string, string)[] options = [("", Say("Inspect a store…")), .. stores];
        return Div(
            "filters",
            Select("inspectedStore", Say("Store to inspect"), _store, options, name => Show(name, "")()),
            _shown.Keys.Length == 0 ? null : Button("button", Show(_store, _shown.Keys[^1]), Say("Next rows")),
            Button("button", services.Asking(new CheckStore()), Say("Check now"))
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
