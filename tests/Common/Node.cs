using System.Diagnostics;
using System.Text;
using Transpiler;

namespace Tracker.Tests;

/// <summary>Runs transpiled code in Node.</summary>
internal static class Node
{
    /// <summary>Runs a driver module beside the translation's modules, and returns what it prints.</summary>
    public static string Run(Translation translation, string driver, string input = "")
    {
        Assert.That(translation.Errors, Is.Empty);
        var folder = Directory.CreateTempSubdirectory("tracker-node-");
        try
        {
            translation.WriteTo(folder.FullName);
            File.WriteAllText(Path.Combine(folder.FullName, "package.json"), """{"type":"module"}""");
            File.WriteAllText(Path.Combine(folder.FullName, "driver.js"), driver);
            File.WriteAllText(Path.Combine(folder.FullName, "input.json"), input);
            using var node = Process.Start(
                new ProcessStartInfo("node", "--enable-source-maps driver.js")
                {
                    WorkingDirectory = folder.FullName,
                    RedirectStandardOutput = true,
                    RedirectStandardError = true,
                    StandardOutputEncoding = Encoding.UTF8,
                }
            )!;
            var errors = node.StandardError.ReadToEndAsync();
            var output = node.StandardOutput.ReadToEnd();
            node.WaitForExit();
            Assert.That(node.ExitCode, Is.Zero, () => errors.Result);
            return output;
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }
}
