using System.Text.RegularExpressions;

namespace Transpiler.Tests.Refusals;

/// <summary>
/// Source in which «this→that» is refused as it stands, and is accepted once the advice has been followed.
/// </summary>
/// <param name="Advice">Some words of the advice.</param>
public sealed partial record Refusal(string Source, string Advice, string Name)
{
    public string Refused => Edit().Replace(Source, "$1");

    public string Mended => Edit().Replace(Source, "$2");

    /// <summary>A statement with a few parameters and types to hand, followed by any declarations of its own.</summary>
    public static Refusal Statement(string statement, string advice, string declarations = "") =>
        new(
            $$"""
            static class Subject { static async Task Run(int n, string text, object anything) { {{statement}} } }
            record Key(int Id); record Pair(int A, int B); enum Mood { Calm } [ObjectLiteral] record Plain;
            {{declarations}}
            """,
            advice,
            statement
        );

    public static Refusal Declaration(string declaration, string advice) => new(declaration, advice, declaration);

    public override string ToString() => Name;

    [GeneratedRegex("«(.*?)→(.*?)»", RegexOptions.Singleline)]
    private static partial Regex Edit();
}
