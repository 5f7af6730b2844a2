namespace Tracker.Browser.Adapters;

/// <summary>Runs work one piece at a time, for stores that have no transactions.</summary>
public sealed class Turns
{
    private Task _last = Task.CompletedTask;

    public Task<T> Take<T>(Func<Task<T>> work)
    {
        var turn = After(_last, work);
        _last = turn;
        return turn;
    }

    public Task Take(Func<Task> work) =>
        Take(async () =>
        {
            await work();
            return true;
        });

    private static async Task<T> After<T>(Task previous, Func<Task<T>> work)
    {
        try
        {
            await previous;
        }
        catch (Exception)
        {
            // Its own caller hears of it.
        }

        return await work();
    }
}
