using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Tracker.Metrics.Texts;

namespace Tracker.Locales;

/// <param name="Place">The name of its file, which tells a translator where it is shown.</param>
public sealed record SourceText(string English, string Place, bool IsRelayed);

/// <summary>Finds the texts for the user in C#, and the calls that would word them wrongly.</summary>
public sealed class SourceTexts
{
    private const string Counted = "SayCounted";
    private const string Relay = "Relay";

    // These are keys in messages and storage, so they are constants.
    private const string ClassOfRelayedNames = "SourceNames";

    private static readonly string[] Methods = ["Say", "SayWith", Counted, Relay];

    public List<SourceText> Found { get; } = [];

    public List<string> Problems { get; } = [];

    public static SourceTexts InFolders(IEnumerable<string> folders)
    {
        var texts = new SourceTexts();
        var paths = folders.SelectMany(folder => Directory.GetFiles(folder, "*.cs", SearchOption.AllDirectories));
        foreach (var path in paths.OrderBy(path => path.Replace('\\', '/'), StringComparer.Ordinal))
            texts.Add(path, File.ReadAllText(path));
        return texts;
    }

    public static bool IsWordingCall(SyntaxNode node) => Methods.Contains(MethodOf(node));

    public void Add(string path, string code)
    {
        // It only passes its callers' texts on.
        if (Path.GetFileName(path) == "Words.cs")
            return;

        var nodes = CSharpSyntaxTree.ParseText(code, path: path).GetRoot().DescendantNodes().ToList();
        foreach (var call in nodes.OfType<InvocationExpressionSyntax>().Where(IsWordingCall))
            AddCall(call);

        var names = nodes.OfType<ClassDeclarationSyntax>().Where(type => type.Identifier.Text == ClassOfRelayedNames);
        foreach (var name in names.SelectMany(type => type.DescendantNodes()).OfType<EqualsValueClauseSyntax>())
            Found.AddRange(TextOf(name.Value) is { } text ? [new(text, PlaceOf(name), IsRelayed: true)] : []);
    }

    private static string? MethodOf(SyntaxNode node) =>
        (node as InvocationExpressionSyntax)?.Expression switch
        {
            IdentifierNameSyntax name => name.Identifier.Text,
            MemberAccessExpressionSyntax member => member.Name.Identifier.Text,
            _ => null,
        };

    private static string PlaceOf(SyntaxNode node) => Path.GetFileNameWithoutExtension(node.SyntaxTree.FilePath);

    private static string? TextOf(ExpressionSyntax expression) =>
        expression switch
        {
            LiteralExpressionSyntax { Token.Value: string text } => text,
            BinaryExpressionSyntax sum when (TextOf(sum.Left), TextOf(sum.Right)) is ({ } left, { } right) => left
                + right,
            _ => null,
        };

    // A script sets the language after its static fields have got their values.
    private static bool IsInStaticField(SyntaxNode call) =>
        call.Ancestors()
            .TakeWhile(node => node is not LambdaExpressionSyntax)
            .Any(node =>
                node is FieldDeclarationSyntax or PropertyDeclarationSyntax { Initializer: not null }
                && ((MemberDeclarationSyntax)node).Modifiers.Any(SyntaxKind.StaticKeyword)
            );

    private static string? FaultOf(InvocationExpressionSyntax call, List<string?> wordings, int values)
    {
        if (wordings is [] or [null, ..] or [_, null])
            return "Its text must be written out in the call, with {placeholders} for what varies.";

        var method = MethodOf(call);
        var names = Wording.Names(wordings[^1]!);
        if (!Wording.Names(wordings[0]!).Order().SequenceEqual(names.Order()))
            return "The singular needs the same placeholders as the plural: in French it also stands for 0.";
        if (names.Count(name => method != Counted || name != "count") != values)
            return "It needs one value for each placeholder.";
        if (wordings.Any(wording => wording!.Contains('$')))
            return "Browsers take a $ for a placeholder of their own. Pass it as a value.";
        if (method == Relay && Wording.Parts(wordings[0]!) is var parts && parts.Length / 2 != names.Count)
            return "A relayed text can have each placeholder only once.";
        return method != Relay && IsInStaticField(call)
            ? "A static field would keep the English. Use a property."
            : null;
    }

    private void AddCall(InvocationExpressionSyntax call)
    {
        var method = MethodOf(call);
        var arguments = call.ArgumentList.Arguments.Select(argument => argument.Expression).ToList();
        var (first, forms) = method == Counted ? (1, 2) : (0, 1);
        var wordings = arguments.Skip(first).Take(forms).Select(TextOf).ToList();
        if (FaultOf(call, wordings, arguments.Count - first - forms) is { } fault)
        {
            var start = call.GetLocation().GetLineSpan().StartLinePosition;
            Problems.Add(
                $"{call.SyntaxTree.FilePath}({start.Line + 1},{start.Character + 1}): error {method}: {fault}"
            );
            return;
        }

        Found.AddRange(wordings.Select(wording => new SourceText(wording!, PlaceOf(call), method == Relay)));
    }
}
