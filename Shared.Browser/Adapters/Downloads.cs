using Tracker.Browser.Bindings;
using Tracker.Metrics.Calendar;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Browser.Adapters;

public static class Downloads
{
    private static Duration Poll => Duration.FromMilliseconds(250);

    /// <summary>True once the file is written, false if the user cancels. Throws if it cannot be saved.</summary>
    public static async Task<bool> IsWritten(int id, IClock clock)
    {
        var download = (await ChromeDownloads.Find(id)).FirstOrDefault();
        while (download?.State == "in_progress")
        {
            await clock.Delay(Poll);
            download = (await ChromeDownloads.Find(id)).FirstOrDefault();
        }

        return download switch
        {
            { State: "complete" } => true,
            null or { Error: "USER_CANCELED" } => false,
            _ => throw new InvalidOperationException(
                Relay("The browser could not save the file ({error}).", download.Error ?? "")
            ),
        };
    }

    /// <summary>
    /// The download that a click on a link has started. Null where Tracker may not see it, or none starts.
    /// </summary>
    public static async Task<int?> StartedFrom(string url, IClock clock)
    {
        const int MostLooks = 20;
        if (!await ChromePermissions.Contains(new(["downloads"], [])))
            return null;
        for (var look = 0; look < MostLooks; look++)
        {
            if ((await ChromeDownloads.FindFrom(url)).FirstOrDefault() is { } download)
                return download.Id;
            await clock.Delay(Poll);
        }

        return null;
    }
}
