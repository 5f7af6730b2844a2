using Tracker.Browser.Bindings;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Import.Plans;
using Tracker.Views.Ui;
using static Tracker.Browser.Bindings.Preact;
using static Tracker.Metrics.Texts.Words;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Import;

/// <summary>Shows which column of a table is taken for what, and lets the user change that.</summary>
/// <param name="chosen">What the user has just said, which the preview may not have caught up with.</param>
public sealed class ColumnTable(ColumnMapping mapping, ColumnChoice? chosen, string kindId, Action<ColumnChoice> choose)
{
    private const string Undecided = "?";

    private readonly ColumnChoice _choice = chosen ?? mapping.Choice ?? new(mapping.Headers, null, [], Moment.Epoch);

    private bool HasChoices => _choice.Kind is not null || _choice.Roles.Length > 0;

    public View Draw()
    {
        // A column stays among the shown ones when the user takes its role away.
        var shown = mapping.Columns.Where(column => column.Role != "" || ChosenFor(column) is not null).ToList();
        var others = mapping.Columns.Except(shown).ToList();
        return Div(
            "mapping",
            Div("mapping-head", Tag("h4", null, Say("Columns")), KindField(), HasChoices ? Reset() : null),
            shown.Count == 0 ? null : Table(Say("Columns that are imported"), shown),
            others.Count == 0 || mapping.Roles.Length == 0 ? null : Others(others, isOpen: shown.Count == 0)
        );
    }

    private string? ChosenFor(MappedColumn column) =>
        _choice.Roles.FirstOrDefault(role => role.Column == column.Key)?.Role;

    private View Others(List<MappedColumn> columns, bool isOpen)
    {
        var table = Table(Say("Columns that are not imported"), columns);
        var summary = SayCounted(
            columns.Count,
            "{count} other column, not imported",
            "{count} other columns, not imported"
        );
        return isOpen ? table : Tag("details", null, Tag("summary", null, summary), table);
    }

    private View KindField()
    {
        var kind = _choice.Kind ?? mapping.Kind;
        var offered = mapping.Kinds.Select(offer => (offer.Key, offer.Label));
        var options = kind is null ? offered.Prepend((Undecided, Say("Choose…"))) : offered;
        var select = Select(kindId, Say("Each row is"), kind ?? Undecided, options, picked =>
            choose(_choice with { Kind = picked, Roles = picked == mapping.Kind ? _choice.Roles : [] })
        );
        return Span(kind is null ? "labelled undecided" : "labelled", Say("Each row is"), select);
    }

    private View Reset() =>
        Span(
            "filters",
            Span(
                "note",
                chosen is null ? Say("As you chose last time.") : Say("Remembered for files with these headers.")
            ),
            Button("button small", () => choose(_choice with { Kind = null, Roles = [] }), Say("Let Tracker choose"))
        );

    private View Table(string label, List<MappedColumn> columns) =>
        DataTable.Draw(label, [Say("In the file"), Say("Taken for"), Say("Sample values")], columns.Select(RowOf));

    private View?[] RowOf(MappedColumn column)
    {
        var name = column.Header == "" ? Say("(no header)") : column.Header;
        var role = ChosenFor(column) ?? column.Role;
        var offered = mapping.Roles.Select(offer => (offer.Key, offer.Label)).Prepend(("", Say("Not imported")));
        var options = role is null ? offered.Prepend((Undecided, Say("Choose…"))) : offered;
        var select = Select(null, Say("Take “{column}” for", name), role ?? Undecided, options, picked =>
            choose(_choice.Giving(column.Key, picked))
        );
        View[] samples = [.. column.Samples.Select(sample => UserText("sample", sample))];
        return
        [
            UserText(null, name),
            H("span", new() { Key = column.Key, Class = role is null ? "undecided" : null }, select),
            samples.Length == 0 ? Span("note", Say("Empty")) : Span("samples", samples),
        ];
    }
}
