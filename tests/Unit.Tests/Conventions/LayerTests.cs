using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Tracker.Content.Page;
using Tracker.Harness;

namespace Tracker.Tests.Conventions;

/// <summary>
/// Holds the product's folders to the order of layers in docs/architecture.md, which rules out cycles.
/// </summary>
public sealed class LayerTests
{
    private const string ProjectRoot = ".";

    private static readonly string[] Projects =
    [
        "Shared.Metrics",
        "Shared.Browser",
        "Extension.Background",
        "Extension.Content",
        "Extension.Popup",
    ];

    private static readonly CSharpParseOptions WithoutNullableAnalysis = CSharpParseOptions.Default.WithFeatures([
        new("run-nullable-analysis", "never"),
    ]);

    private static readonly Lazy<CSharpCompilation> Product = new(() =>
        Compile([.. Projects.Append("tools/Interop").SelectMany(SourcesOf)])
    );

    [TestCaseSource(nameof(Projects))]
    public void A_folder_uses_only_those_that_come_before_it(string project) =>
        Assert.That(UsesAgainstTheOrder(Product.Value, project, LayersOf(project)), Is.Empty);

    [TestCaseSource(nameof(Projects))]
    public void The_docs_list_each_folder_once(string project)
    {
        var folders = SourcesOf(project).Select(tree => FolderOf(tree, project)).Append(ProjectRoot).Distinct();
        Assert.That(LayersOf(project), Is.EquivalentTo(folders));
    }

    [Test]
    public void A_use_is_found_though_no_using_line_or_type_name_shows_it()
    {
        var sample = Compile([
            Parse("P/Root.cs", "namespace P; public class Root { public int Size; }"),
            Parse("P/Low/Low.cs", "namespace P.Low; class Low { int Size() => Q.Maker.Make().Size; }"),
            Parse("Q/Maker.cs", "namespace Q; public static class Maker { public static P.Root Make() => new(); }"),
        ]);

        Assert.That(
            UsesAgainstTheOrder(sample, "P", ["Low", ProjectRoot]),
            Is.EqualTo(new[] { "P/Low/Low.cs uses P/Root.cs" })
        );
    }

    private static List<string> UsesAgainstTheOrder(CSharpCompilation compilation, string project, List<string> layers)
    {
        int LayerOf(SyntaxTree file) => layers.IndexOf(FolderOf(file, project));
        var files = compilation
            .SyntaxTrees.Where(file => file.FilePath.StartsWith(project + "/", StringComparison.Ordinal))
            .ToList();
        var declared = files.ToDictionary(file => file, file => NamesDeclaredIn(file).ToList());
        var uses = new List<string>();
        foreach (var user in files)
        {
            var later = files.Where(file => LayerOf(file) > LayerOf(user)).ToList();

            // Binding is slow, and only a name that a later file declares can lead there.
            var suspects = later.SelectMany(file => declared[file]).ToHashSet();
            var used = FilesUsedBy(compilation.GetSemanticModel(user), suspects).Intersect(later);
            uses.AddRange(used.Select(file => $"{user.FilePath} uses {file.FilePath}"));
        }

        return uses;
    }

    private static IEnumerable<string> NamesDeclaredIn(SyntaxTree file) =>
        file.GetRoot()
            .DescendantTokens(node => node is not (BlockSyntax or ExpressionSyntax))
            .Where(token => token.IsKind(SyntaxKind.IdentifierToken))
            .Select(token => token.ValueText)
            .Where(name => char.IsUpper(name[0]));

    private static IEnumerable<SyntaxTree> FilesUsedBy(SemanticModel file, HashSet<string> names) =>
        file
            .SyntaxTree.GetRoot()
            .DescendantNodes()
            .OfType<SimpleNameSyntax>()
            .Where(name => names.Contains(name.Identifier.ValueText))
            .Select(name => file.GetSymbolInfo(name).Symbol)
            .Where(symbol => symbol is not (null or INamespaceSymbol))
            .SelectMany(symbol => symbol!.Locations)
            .Select(location => location.SourceTree)
            .OfType<SyntaxTree>();

    /// <summary>The names in code style on the project's row of the table of layers, and last its root.</summary>
    private static List<string> LayersOf(string project)
    {
        var page = File.ReadAllText(Path.Combine(Repository.Root, "docs", "architecture.md"));
        var row = page[page.IndexOf("## Layers", StringComparison.Ordinal)..]
            .Split('\n')
            .First(line => line.StartsWith($"| `{project}`", StringComparison.Ordinal));
        return [.. Regex.Matches(row, "`([^`]+)`").Skip(1).Select(name => name.Groups[1].Value), ProjectRoot];
    }

    private static string FolderOf(SyntaxTree tree, string project) =>
        Path.GetRelativePath(project, Path.GetDirectoryName(tree.FilePath)!).Replace('\\', '/');

    private static IEnumerable<SyntaxTree> SourcesOf(string project) =>
        Directory
            .EnumerateFiles(Path.Combine(Repository.Root, project), "*.cs", SearchOption.AllDirectories)
            .Select(path =>
                Parse(Path.GetRelativePath(Repository.Root, path).Replace('\\', '/'), File.ReadAllText(path))
            );

    private static SyntaxTree Parse(string path, string text) =>
        CSharpSyntaxTree.ParseText(text, WithoutNullableAnalysis, path);

    private static CSharpCompilation Compile(SyntaxTree[] sources)
    {
        string[] implicitUsings =
        [
            "System",
            "System.Collections.Generic",
            "System.Linq",
            "System.Threading",
            "System.Threading.Tasks",
        ];
        var usings = Parse("usings", string.Concat(implicitUsings.Select(name => $"global using {name};")));
        var framework = Directory
            .EnumerateFiles(Path.GetDirectoryName(typeof(object).Assembly.Location)!, "System.*.dll")
            .Where(path => !path.Contains(".Native.", StringComparison.Ordinal))
            .Select(path => MetadataReference.CreateFromFile(path));
        return CSharpCompilation.Create(
            "Product",
            [usings, .. sources],
            framework,
            new(OutputKind.DynamicallyLinkedLibrary)
        );
    }
}
