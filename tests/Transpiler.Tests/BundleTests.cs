using System.Diagnostics;
using System.Text.RegularExpressions;

namespace Transpiler.Tests;

/// <summary>What a program does not use costs nothing in its bundle.</summary>
public sealed partial class BundleTests
{
    [Test]
    public void Importing_every_runtime_file_leaves_nothing_in_a_bundle()
    {
        var translation = Snippet.Translate("");
        var helpers = translation
            .Files.Keys.Where(path => path.StartsWith("runtime/", StringComparison.Ordinal))
            .ToList();
        Assert.That(helpers, Is.Not.Empty);
        Assert.That(
            Bundle(translation, string.Concat(helpers.Select(path => $"import \"./{path}\";"))).Trim(),
            Is.Empty
        );
    }

    [Test]
    public void A_bundle_holds_the_helpers_of_reachable_code_only()
    {
        var translation = Snippet.Translate(
            """
            static class Program
            {
                static void Run() => Math.Round(Math.Sqrt(2));
                static string Unused(List<int> items) => $"{items.Where(item => item > 0).Average():N2}";
            }
            """,
            new EntryPoint("main", "Program.Run")
        );
        var names = HelperName().Matches(Bundle(translation, "import \"./main.js\";")).Select(match => match.Value);
        Assert.That(names.Distinct(), Is.EqualTo(new[] { "$roundToEven" }));
    }

    [Test]
    public void A_list_that_was_changed_and_enumerated_is_still_a_plain_array() =>
        Assert.That(
            Snippet.Run(
                """
                [External] static class Js
                {
                    [Template("JSON.stringify([{list}, Object.entries(structuredClone({list}))])")]
                    public static extern string Copies(List<int> list);
                }
                static class Program
                {
                    static void Run()
                    {
                        List<int> list = [1, 2];
                        foreach (var item in list.ToArray()) list[0] += list.Sum();
                        list.RemoveAt(1);
                        Out.Log(Js.Copies(list));
                    }
                }
                """
            ),
            Is.EqualTo(new[] { """[[10],[["0",10]]]""" })
        );

    private static string Bundle(Translation translation, string entry)
    {
        Assert.That(translation.Errors, Is.Empty);
        var folder = Directory.CreateTempSubdirectory("tracker-bundle-");
        try
        {
            translation.WriteTo(folder.FullName);
            var path = Path.Combine(folder.FullName, "entry.js");
            File.WriteAllText(path, entry);
            const string Script = """
                const options = { entryPoints: [process.argv[1]], bundle: true, format: "esm", minifyWhitespace: true };
                console.log(require("esbuild").buildSync({ ...options, write: false }).outputFiles[0].text);
                """;

            // Node finds esbuild in the repository's node_modules, above the tests' folder.
            using var node = Process.Start(
                new ProcessStartInfo("node", ["-e", Script, path])
                {
                    WorkingDirectory = AppContext.BaseDirectory,
                    RedirectStandardOutput = true,
                }
            )!;
            var code = node.StandardOutput.ReadToEnd();
            node.WaitForExit();
            Assert.That(node.ExitCode, Is.Zero, "esbuild failed. Has ./build.sh installed the packages?");
            return code;
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    [GeneratedRegex(@"\$[A-Za-z]\w*")]
    private static partial Regex HelperName();
}
