using System.IO.Compression;
using System.Text.Json.Nodes;
using Tracker.Harness;
using Tracker.Harness.Browsing;
using Tracker.Harness.Packaging;
using Tracker.Harness.StandIn;
using Tracker.Metrics.Observations;
using static Tracker.Tests.Cast;
using static Tracker.Tests.Packaging.Commands;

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

        // webdav brings these within its own bundle, the second by way of another library.
        Assert.That(licences, Does.Contain("== fast-xml-parser ").And.Contain("== charenc "));
        await ExpectMainJob(unpacked);
    }

    [Test]
    public async Task The_package_for_firefox_passes_mozillas_linter()
    {
        var unpacked = Path.Combine(_outside.FullName, "unpacked");
        await ZipFile.ExtractToDirectoryAsync(StorePackage.WriteForFirefox(_outside.FullName), unpacked);
        string[] lint = ["lint", "--source-dir", unpacked, "--output", "json", "--no-config-discovery"];
        var report = JsonNode.Parse(
            await Run(Repository.Root, ["node", "node_modules/web-ext/bin/web-ext.js", .. lint])
        )!;

        // docs/browsers.md gives the reason for each.
        string[] known = ["UNSUPPORTED_API", "UNSAFE_VAR_ASSIGNMENT", "KEY_FIREFOX_ANDROID_UNSUPPORTED_BY_MIN_VERSION"];
        Assert.That(report["errors"]!.AsArray(), Is.Empty);
        Assert.That(report["warnings"]!.AsArray().Select(one => (string)one!["code"]!).Except(known), Is.Empty);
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
        Assert.That(Path.Combine(clone, "dist-firefox", "manifest.json"), Does.Exist);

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
            string[] packages =
            [
                StorePackage.Write(_outside.FullName),
                StorePackage.WriteForFirefox(_outside.FullName),
            ];
            foreach (var here in packages)
            {
                Assert.That(
                    await File.ReadAllBytesAsync(Path.Combine(clone, "artifacts", "package", Path.GetFileName(here))),
                    Is.EqualTo(await File.ReadAllBytesAsync(here))
                );
            }
        }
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
