using System.Diagnostics;
using System.IO.Compression;
using System.Text.Json.Nodes;
using Tracker.Harness;
using Tracker.Harness.Browsing;
using Tracker.Harness.Packaging;
using Tracker.Harness.StandIn;
using Tracker.Metrics.Observations;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Packaging;

public sealed class PackageTests
{
    private DirectoryInfo _outside = null!;

    [SetUp]
    public void LeaveTheCheckout() => _outside = Directory.CreateTempSubdirectory("tracker-package-");

    [TearDown]
    public void CleanUp()
    {
        // Git's objects are read-only, which Windows will not delete.
        Array.ForEach(_outside.GetFiles("*", SearchOption.AllDirectories), file =>
            file.IsReadOnly = file.IsReadOnly && !OperatingSystem.IsWindows()
        );
        _outside.Delete(recursive: true);
    }

    [Test]
    public async Task The_package_has_no_key_or_maps_has_licences_and_does_the_main_job()
    {
        var (zip, unpacked) = (StorePackage.Write(_outside.FullName), Path.Combine(_outside.FullName, "unpacked"));
        await ZipFile.ExtractToDirectoryAsync(zip, unpacked);
        Assert.That(
            JsonNode.Parse(await File.ReadAllTextAsync(Path.Combine(unpacked, "manifest.json")))!["key"],
            Is.Null
        );
        Assert.That(
            (Directory.GetFiles(unpacked, "*.map").Length, File.Exists(zip.Replace(".zip", "-source-maps.zip"))),
            Is.EqualTo((0, true))
        );
        var licences = await File.ReadAllTextAsync(Path.Combine(unpacked, "THIRD-PARTY-LICENSES.txt"));
        foreach (
            var (library, _) in JsonNode.Parse(
                await File.ReadAllTextAsync(Path.Combine(Repository.Root, "package.json"))
            )!["dependencies"]!.AsObject()
        )
        {
            Assert.That(licences, Does.Contain($"== {library} "));
        }

        await ExpectMainJob(unpacked);
    }

    [Test]
    public async Task A_fresh_clone_builds_the_same_package_and_does_the_main_job()
    {
        if (!Path.Exists(Path.Combine(Repository.Root, ".git")))
            Assert.Ignore("This is not a git checkout.");
        var clone = Path.Combine(_outside.FullName, "clone");
        await Run(Repository.Root, "git", "clone", "--quiet", ".", clone);
        await Run(clone, "dotnet", "tool", "restore");
        await Run(clone, "dotnet", "tool", "run", "pwsh", "--", "-NoProfile", "-File", "build.ps1", "package");
        await ExpectMainJob(Path.Combine(clone, "dist"));

        // A clone has only what is committed.
        if (
            await Run(
                Repository.Root,
                "git",
                "status",
                "--porcelain",
                "--",
                "Extension.*",
                "Shared.*",
                "tools",
                "*.*",
                ":!docs",
                ":!tests"
            ) == ""
        )
        {
            var here = StorePackage.Write(_outside.FullName);
            Assert.That(
                await File.ReadAllBytesAsync(Path.Combine(clone, "artifacts", "package", Path.GetFileName(here))),
                Is.EqualTo(await File.ReadAllBytesAsync(here))
            );
        }
    }

    private static async Task<string> Run(string folder, params string[] command)
    {
        // Build servers that stayed on would hold the output open.
        var start = new ProcessStartInfo(command[0], command[1..])
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        (start.Environment["MSBUILDDISABLENODEREUSE"], start.Environment["UseSharedCompilation"]) = ("1", "false");
        using var process = Process.Start(start)!;
        var output = await Task.WhenAll(
            process.StandardOutput.ReadToEndAsync(),
            process.StandardError.ReadToEndAsync()
        );
        await process.WaitForExitAsync();
        Assert.That(process.ExitCode, Is.Zero, string.Concat(output));
        return output[0];
    }

    private async Task ExpectMainJob(string extension)
    {
        await using var server = await StandInServer.Start();
        await using var browser = await ExtensionBrowser.Launch(
            Path.Combine(_outside.FullName, "profile"),
            server.Port,
            extension: extension
        );
        server.Page(TikTokAddress.Studio, PublicShapes.Page(StudioShapes.Context(Kiln, new MadeUpPost(PostA, 321))));

        // Without a key the id depends on the folder, and the first-run page gives it away.
        var welcome = await Waiting.Until(
            () =>
                Task.FromResult(
                    browser.Context.Pages.FirstOrDefault(page =>
                        page.Url.EndsWith("#welcome", StringComparison.Ordinal)
                    )
                ),
            page => page is not null
        );
        await browser.Open(TikTokAddress.Studio);
        await Expect((await browser.Open(new Uri(new(welcome!.Url), "popup.html").AbsoluteUri)).Locator("#totalViews"))
            .ToHaveTextAsync("321", new() { Timeout = 20_000 });
    }
}
