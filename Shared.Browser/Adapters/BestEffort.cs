namespace Tracker.Browser.Adapters;

public static class BestEffort
{
    /// <summary>Starts work that nobody waits for, and whose failure is expected and of no use to anyone.</summary>
    public static void Start(Func<Task> work) => _ = Attempt(work);

    public static async Task Attempt(Func<Task> work)
    {
        try
        {
            await work();
        }
        catch (Exception)
        {
            // Each caller says why.
        }
    }
}
