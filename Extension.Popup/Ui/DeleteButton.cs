using Tracker.Browser.Bindings;
using static Tracker.Metrics.Texts.Words;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Ui;

/// <summary>A bin that asks, in place of the other actions, before it deletes.</summary>
/// <param name="reassurance">What stays.</param>
public sealed class DeleteButton(Screen screen, string action, string reassurance)
{
    private bool _isAsking;

    public View After(View?[] otherActions, Func<Task> delete) =>
        _isAsking
            ? Span(
                "filters",
                Span("note", reassurance),
                Button("button small danger", screen.Doing(delete), action),
                Button("button small", () => Ask(false), Say("Keep it"))
            )
            : Span("filters", [.. otherActions, Icons.Button(Icons.Bin, Say("Delete…"), () => Ask(true))]);

    private void Ask(bool isAsking)
    {
        _isAsking = isAsking;
        screen.Redraw();
    }
}
