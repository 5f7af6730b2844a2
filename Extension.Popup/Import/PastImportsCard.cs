using Tracker.Browser.Bindings;
using Tracker.Metrics.Import;
using Tracker.Metrics.Import.Undoing;
using Tracker.Views.Frame;
using Tracker.Views.Ui;
using static Tracker.Browser.Bindings.Preact;
using static Tracker.Metrics.Texts.Words;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Import;

/// <summary>The list of past imports, each of which can be undone.</summary>
public sealed class PastImportsCard(ViewServices services)
{
    private const int MostNamed = 3;

    private string? _askedAbout;

    public View? Draw(PastImport[] imports) =>
        imports.Length == 0
            ? null
            : Cards.Card(
                "pastImports",
                Say("Past imports"),
                Say("Undoing one takes out all that it added, and keeps what you have collected or imported since."),
                DataTable.Draw(
                    Say("Past imports"),
                    [Say("Files"), Say("Whose"), Say("Rows"), Say("Imported"), ForScreenReaders(Say("Undo"))],
                    imports.Select(RowOf)
                )
            );

    private static string Some(IEnumerable<string> names, int count)
    {
        var listed = string.Join(", ", names.Take(MostNamed));
        return count > MostNamed ? Say("{names} and others", listed) : listed;
    }

    private View?[] RowOf(PastImport import) =>
        [
            UserText(null, Some(import.Files.Select(Retell), import.Files.Length)),
            import.Accounts.Length == 0
                ? Formats.Unknown
                : Some(import.Accounts.Select(Formats.Handle), import.Accounts.Length),
            import.IsComplete ? Formats.Number(import.Rows) : Say("Part of {number}", Formats.Number(import.Rows)),
            Formats.Moment(import.At),
            Actions(import),
        ];

    private View Actions(PastImport import)
    {
        if (import.IsUndone || import.Applied < import.Steps)
        {
            var share = 1 - (double)import.Applied / import.Steps;
            var label = import.IsUndone ? Say("Undoing") : Say("Merging again");
            return Span(
                "job",
                label,
                H("progress", new() { AriaLabel = label, Value = $"{(import.IsUndone ? share : 1 - share)}" })
            );
        }

        if (_askedAbout != import.Id)
            return Button("button small", () => AskAbout(import.Id), Say("Undo…"));
        return Span(
            "filters",
            Button("button small danger", services.Asking(new UndoImport(import.Id)), Say("Undo this import")),
            Button("button small", () => AskAbout(null), Say("Keep it"))
        );
    }

    private void AskAbout(string? id)
    {
        _askedAbout = id;
        services.Screen.Redraw();
    }
}
