using System.Diagnostics;

namespace Tracker.Harness.Browsing;

public static class Waiting
{
    /// <summary>
    /// Reads until the value is the one awaited, and returns the last value read even if it never was.
    /// </summary>
    public static async Task<T> Until<T>(Func<Task<T>> read, Func<T, bool> isAwaited, int seconds = 20)
    {
        var clock = Stopwatch.StartNew();
        while (true)
        {
            var value = await read();
            if (isAwaited(value) || clock.Elapsed.TotalSeconds > seconds)
                return value;
            await Task.Delay(50);
        }
    }
}
