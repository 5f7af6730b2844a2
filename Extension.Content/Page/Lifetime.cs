using Tracker.Browser.Bindings;
using Tracker.Metrics.Messaging;

namespace Tracker.Content.Page;

/// <summary>
/// A content script outlives an update of its extension. It then stops, and leaves the page to its successor.
/// </summary>
internal sealed class Lifetime(IBackground worker, Action<Exception> report)
{
    private const string Started = "tracker:started";

    private readonly List<Action> _cleanUps = [];
    private bool _hasEnded;

    /// <summary>False when another copy is collecting in this page already.</summary>
    public bool Begin()
    {
        if (Globals.RunningCopy?.Invoke() == true)
            return false;
        Globals.SetRunningCopy(() => !_hasEnded && !worker.IsGone);
        Globals.Document.DispatchEvent(new CustomEvent(Started, null));
        EndWithSuccessor();
        return true;
    }

    public void EndWithSuccessor() => Globals.Document.AddEventListener(Started, _ => Run(() => { }));

    public void AtEnd(Action cleanUp) => _cleanUps.Add(cleanUp);

    /// <summary>
    /// Everything that the browser calls goes through here, so no error of Tracker's reaches the page.
    /// </summary>
    public void Run(Action work)
    {
        try
        {
            if (!_hasEnded && !worker.IsGone)
                work();
            else if (!_hasEnded)
                End();
        }
        catch (Exception failure)
        {
            report(failure);
        }
    }

    private void End()
    {
        _hasEnded = true;
        foreach (var cleanUp in _cleanUps)
            cleanUp();
    }
}
