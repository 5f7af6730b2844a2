using System.Diagnostics;
using System.Text.Json;
using Tracker.Background;
using Tracker.Harness;
using Tracker.Harness.Browsing;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Messaging;
using Tracker.Tests.Doubles;
using Tracker.Tests.Support;
using Transpiler;

namespace Tracker.Tests.Contracts;

public sealed class ContractTests : BrowserFixture
{
    private static readonly Lazy<Task<string>> Bundle = new(Transpile);

    private static readonly string[][] Cases =
    [
        ["rows", "5 True b/1,b/2 b/1,b/2 b/1,a [] B,a,b0"],
        ["rollback", "saw a []"],
        ["values", "1 1 True True"],
        ["messages", "0 True False 'not a handle' is not a TikTok handle."],
        ["alarms", "7200000 10 True False"],
        ["action", "7 []"],
        ["notifications", "a"],
        ["tabs", "1"],
    ];

    [TestCaseSource(nameof(Cases))]
    public async Task The_doubles_keep_the_contract(string name, string expected) =>
        Assert.That(await new PlatformContract(new WithDoubles()).Run(name), Is.EqualTo(expected));

    [TestCaseSource(nameof(Cases))]
    public async Task Chromium_keeps_the_contract(string name, string expected)
    {
        var page = await Browser.Open(ExtensionBrowser.UrlOf("manifest.json"));
        await (await Browser.Context.NewCDPSessionAsync(page)).SendAsync(
            "Runtime.evaluate",
            new() { ["expression"] = await Bundle.Value }
        );
        Assert.That(await page.EvaluateAsync<string>("name => runContract(name)", name), Is.EqualTo(expected));
    }

    private static async Task<string> Transpile()
    {
        string[] folders =
        [
            "Shared.Metrics",
            "Shared.Browser",
            "Extension.Background",
            "tests/Browser.Tests/Contracts",
        ];
        var sources = folders
            .SelectMany(folder => SourceFile.ReadFolder(Path.Combine(Repository.Root, folder)))
            .Where(source => !source.Path.EndsWith("ContractTests.cs", StringComparison.Ordinal));
        var translation = Translator.Translate(sources, [new("contract", "Tracker.Tests.Contracts.InChromium.Start")]);
        Assert.That(translation.Errors, Is.Empty);
        var output = Path.Combine(Repository.Root, "artifacts", "contract");
        translation.WriteTo(output);
        var options = JsonSerializer.Serialize(
            new
            {
                entryPoints = new[] { Path.Combine(output, "contract.js") },
                bundle = true,
                write = false,
            }
        );
        using var node = Process.Start(
            new ProcessStartInfo("node", ["-p", $"require('esbuild').buildSync({options}).outputFiles[0].text"])
            {
                WorkingDirectory = Repository.Root,
                RedirectStandardOutput = true,
            }
        )!;
        return await node.StandardOutput.ReadToEndAsync();
    }

    private sealed class WithDoubles : ISurroundings
    {
        private readonly TestWorker _doubles = new();

        public Platform Platform => _doubles.Platform;

        public IBackground Worker => _doubles;

        public Task<string> ButtonText() => Task.FromResult(_doubles.Button.Text);

        public Task CloseTab(string url)
        {
            _doubles.Tabs.Close(_doubles.Tabs.Urls.Single(tab => tab.Value == url).Key);
            return Task.CompletedTask;
        }

        public Task LetTimePass()
        {
            _doubles.Pass(Duration.FromMilliseconds(100));
            return Task.CompletedTask;
        }
    }
}
