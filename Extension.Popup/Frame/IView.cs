using Tracker.Browser.Bindings;

namespace Tracker.Views.Frame;

/// <summary>One of the dashboard's views. The dashboard's composition root lists them.</summary>
public interface IView
{
    ViewOutline Outline { get; }

    /// <summary>Fetches all that the view needs, and returns how to draw it.</summary>
    Task<Func<View>> Load(ViewContext context);
}
