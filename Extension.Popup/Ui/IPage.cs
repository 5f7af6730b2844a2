using Tracker.Browser.Bindings;

namespace Tracker.Views.Ui;

/// <summary>What a page shows: state that is loaded from the worker, and a view of that state.</summary>
public interface IPage
{
    Task Load();

    View Draw();
}
