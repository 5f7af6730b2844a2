using Tracker.Tests;

namespace Transpiler.Tests;

internal static class Snippet
{
    public static Translation Translate(string source, params EntryPoint[] entries) =>
        Translator.Translate([new("Snippet.cs", "Snippet.js", source)], entries);

    /// <summary>Runs <c>Program.Run</c> in Node, and returns the lines that it prints through <c>Out.Log</c>.</summary>
    public static string[] Run(string source) =>
        Node.Run(
                Translate(
                    $$"""
                    using Transpiler.Interop; {{source}}
                    [External, Name("console")]
                    static class Out { public static extern void Log(params object?[] values); }
                    """,
                    new EntryPoint("main", "Program.Run")
                ),
                """try { await import("./main.js"); } catch (error) { console.log(error.stack); }"""
            )
            .TrimEnd()
            .Split('\n');
}
