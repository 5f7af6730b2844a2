using System.Diagnostics;
using Tracker.Harness.Browsing;

namespace Tracker.Harness.Firefox;

/// <summary>A headless Firefox in a throwaway home, which reaches nothing but loopback.</summary>
public sealed class FirefoxProcess : IAsyncDisposable
{
    private const string Setting = "TRACKER_FIREFOX";

    private readonly DirectoryInfo _home = Directory.CreateTempSubdirectory("tracker-firefox-");
    private readonly Process _process;

    public FirefoxProcess(string program, int standInPort)
    {
        File.WriteAllLines(Path.Combine(Profile, "user.js"), FirefoxPreferences.Lines(standInPort, Downloads));

        // System access lets Marionette open an extension's pages.
        string[] options = ["--headless", "--no-remote", "--marionette", "--remote-allow-system-access"];
        var start = new ProcessStartInfo(program, [.. options, "--profile", Profile])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        start.Environment["HOME"] = _home.FullName;
        start.Environment["MOZ_CRASHREPORTER_DISABLE"] = "1";

        // Firefox then ends rather than connect to another computer.
        start.Environment["MOZ_DISABLE_NONLOCAL_CONNECTIONS"] = "1";
        _process = Process.Start(start)!;
        _process.BeginOutputReadLine();
        _process.BeginErrorReadLine();
    }

    public string Downloads => _home.CreateSubdirectory("downloads").FullName;

    private string Profile => _home.CreateSubdirectory("profile").FullName;

    /// <summary>Null if there is none, and it cannot be installed.</summary>
    public static async Task<string?> FindOrInstall()
    {
        if (Environment.GetEnvironmentVariable(Setting) is not { Length: > 0 } chosen)
            return await SystemPrograms.FindOrInstall(["firefox-esr", "firefox"], ["firefox-esr"]);
        return File.Exists(chosen)
            ? chosen
            : throw new InvalidOperationException($"{Setting} names '{chosen}', which does not exist.");
    }

    public async Task<Marionette> Connect()
    {
        var file = Path.Combine(Profile, "MarionetteActivePort");
        async Task<int> Port() =>
            File.Exists(file) && int.TryParse(await File.ReadAllTextAsync(file), out var port) ? port : 0;
        var port = await Waiting.Until(Port, found => found > 0 || _process.HasExited, seconds: 180);
        return port > 0
            ? await Marionette.Connect(port)
            : throw new InvalidOperationException("Firefox did not start.");
    }

    public async ValueTask DisposeAsync()
    {
        _process.Kill(entireProcessTree: true);
        await _process.WaitForExitAsync();
        _process.Dispose();
        _home.Delete(recursive: true);
    }
}
