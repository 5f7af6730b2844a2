namespace Tracker.Views.Ui;

/// <summary>The job that a flow is running, and why its last one failed.</summary>
public sealed class JobSlot(Screen screen)
{
    private int _clearings;

    public Job? Job { get; private set; }

    public string? Error { get; set; }

    /// <summary>Cancels the job. Whatever still comes of it says nothing.</summary>
    public void Clear()
    {
        Job?.Cancel();
        Job = null;
        Error = null;
        _clearings++;
    }

    /// <param name="job">Null for work that shows no progress.</param>
    public async Task Run(Job? job, Func<Task> work, string afterFailure = "")
    {
        var clearings = _clearings;
        Job = job;
        Error = null;
        screen.Redraw();
        try
        {
            await work();
        }
        catch (Exception failure)
        {
            if (clearings == _clearings)
                Error = $"{failure.Message} {afterFailure}".Trim();
        }

        if (Job == job)
            Job = null;
        screen.Redraw();
    }
}
