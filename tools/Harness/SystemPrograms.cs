using System.Diagnostics;

namespace Tracker.Harness;

/// <summary>Finds the browsers and servers that tests need and, on Debian, installs those that are missing.</summary>
public static class SystemPrograms
{
    // apt runs only once at a time.
    private static readonly SemaphoreSlim Installing = new(1);

    /// <param name="names">What the program may be called.</param>
    /// <param name="packages">The Debian packages that bring it.</param>
    /// <returns>Null if it is missing, and cannot be installed.</returns>
    public static async Task<string?> FindOrInstall(string[] names, string[] packages)
    {
        await Installing.WaitAsync();
        try
        {
            if (Find(names) is null && IsDebian())
                await Install(packages);
            return Find(names);
        }
        finally
        {
            Installing.Release();
        }
    }

    public static async Task Install(string[] packages)
    {
        Console.WriteLine($"Installing {packages[0]} with apt...");
        string[] asRoot = Environment.IsPrivilegedProcess ? [] : ["sudo"];
        string[] apt = [.. asRoot, "env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq"];
        await Run([.. apt, "update"]);
        await Run([.. apt, "install", "--yes", "--no-install-recommends", .. packages]);
    }

    public static async Task Run(string[] command)
    {
        using var process = Process.Start(command[0], command[1..]);
        await process.WaitForExitAsync();
    }

    // Debian keeps servers off an ordinary user's path.
    private static string? Find(string[] names) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .Append("/usr/sbin")
            .SelectMany(folder => names.Select(name => Path.Combine(folder, name)))
            .Select(path => OperatingSystem.IsWindows() ? path + ".exe" : path)
            .FirstOrDefault(File.Exists);

    private static bool IsDebian() =>
        File.Exists("/etc/os-release") && File.ReadLines("/etc/os-release").Contains("ID=debian");
}
