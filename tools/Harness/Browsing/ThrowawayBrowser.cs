using Tracker.Harness.StandIn;

namespace Tracker.Harness.Browsing;

public static class ThrowawayBrowser
{
    /// <summary>Runs something with a stand-in server and a browser whose profile is deleted afterwards.</summary>
    public static async Task Use(
        bool isVisible,
        Func<ExtensionBrowser, StandInServer, Task> use,
        string? language = null
    )
    {
        var profile = Directory.CreateTempSubdirectory("tracker-demo-");
        try
        {
            await using var server = await StandInServer.Start();
            await using var browser = await ExtensionBrowser.Launch(
                profile.FullName,
                server.Port,
                isVisible,
                locale: language,
                language: language
            );
            await use(browser, server);
        }
        finally
        {
            profile.Delete(recursive: true);
        }
    }
}
