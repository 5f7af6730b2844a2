using Microsoft.Playwright;
using Tracker.Metrics.Observations;

namespace Tracker.Harness.Browsing;

/// <summary>Finds or installs Chromium. Google Chrome will not do: it ignores <c>--load-extension</c>.</summary>
public static class Chromium
{
    private const string Setting = "TRACKER_CHROMIUM";
    private const string DebianLocales = "/usr/lib/chromium/locales";

    public static bool HasDisplay =>
        Environment.GetEnvironmentVariable("CI") is null
        && (
            !OperatingSystem.IsLinux()
            || $"{Environment.GetEnvironmentVariable("DISPLAY")}{Environment.GetEnvironmentVariable("WAYLAND_DISPLAY")}"
                != ""
        );

    /// <summary>Chromium refuses to start as root with its sandbox on.</summary>
    public static bool NeedsNoSandbox => OperatingSystem.IsLinux() && Environment.IsPrivilegedProcess;

    public static async Task<string> FindOrInstall()
    {
        if (Environment.GetEnvironmentVariable(Setting) is { Length: > 0 } chosen)
        {
            return File.Exists(chosen)
                ? chosen
                : throw new InvalidOperationException($"{Setting} names '{chosen}', which does not exist.");
        }

        return await SystemPrograms.FindOrInstall(["chromium", "chromium-browser"], ["chromium", "fonts-liberation"])
            ?? await InstallWithPlaywright();
    }

    /// <summary>
    /// Debian ships Chromium's languages apart, and without them it chooses no catalogue but English.
    /// </summary>
    public static Task InstallLanguages() =>
        Directory.Exists(DebianLocales) && !File.Exists(Path.Combine(DebianLocales, "de.pak"))
            ? SystemPrograms.Install(["chromium-l10n"])
            : Task.CompletedTask;

    /// <summary>Started as an ordinary browser, not under automation, since the user signs in to it.</summary>
    public static async Task OpenRealStudio()
    {
        string[] sandbox = NeedsNoSandbox ? ["--no-sandbox"] : [];
        if (!HasDisplay)
            throw new InvalidOperationException("'run' opens a browser window, and there is no display. Try 'demo'.");
        await SystemPrograms.Run([
            await FindOrInstall(),
            $"--user-data-dir={Path.Combine(Repository.Root, ".profile")}",
            $"--load-extension={Repository.Dist}",
            "--no-first-run",
            .. sandbox,
            TikTokAddress.Studio,
        ]);
    }

    private static async Task<string> InstallWithPlaywright()
    {
        using var playwright = await Playwright.CreateAsync();
        var path = playwright.Chromium.ExecutablePath;
        return File.Exists(path) || Microsoft.Playwright.Program.Main(["install", "--no-shell", "chromium"]) == 0
            ? path
            : throw new InvalidOperationException(
                $"Chromium could not be installed. Install it, or set {Setting} to its path."
            );
    }
}
