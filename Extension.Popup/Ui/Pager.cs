using Tracker.Browser.Bindings;
using static Tracker.Metrics.Texts.Words;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Ui;

/// <summary>Shows the start of a long list, and more on request.</summary>
public sealed class Pager(Screen screen, int pageSize)
{
    private int _pages = 1;

    public void Reset() => _pages = 1;

    public IEnumerable<T> Shown<T>(IEnumerable<T> all) => all.Take(_pages * pageSize);

    public View? More(int total) =>
        total > _pages * pageSize
            ? Button("button", ShowMore, Say("Show more of {total}", Formats.Number(total)))
            : null;

    private void ShowMore()
    {
        _pages++;
        screen.Redraw();
    }
}
