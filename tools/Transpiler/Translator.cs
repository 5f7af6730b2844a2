using Microsoft.CodeAnalysis.CSharp;
using Transpiler.Emit;
using Transpiler.Library;
using Transpiler.Output;

namespace Transpiler;

/// <summary>Turns C# files into ES modules, one for each, or into errors.</summary>
public static class Translator
{
    private const string ImplicitUsings = """
        global using System;
        global using System.Collections.Generic;
        global using System.Linq;
        global using System.Threading;
        global using System.Threading.Tasks;
        """;

    private static readonly Lazy<MetadataReference[]> References = new(() =>
        [
            .. Directory
                .EnumerateFiles(Path.GetDirectoryName(typeof(object).Assembly.Location)!, "System*.dll")
                .Where(path => !path.Contains("Native", StringComparison.Ordinal))
                .Append(typeof(Interop.ExternalAttribute).Assembly.Location)
                .Select(path => MetadataReference.CreateFromFile(path)),
        ]
    );

    /// <summary>
    /// Every construct and library member that can be translated, named as in <see cref="Translation.Features"/>.
    /// </summary>
    public static IEnumerable<string> SupportedFeatures =>
        Statements
            .Kinds.Concat(Expressions.Kinds)
            .Concat(Patterns.Kinds)
            .Select(kind => kind.ToString())
            .Concat(LibraryMap.Signatures)
            .Concat(LibraryForms.Names);

    public static Translation Translate(IEnumerable<SourceFile> sources, IEnumerable<EntryPoint> entries)
    {
        var files = sources.ToDictionary(source => CSharpSyntaxTree.ParseText(source.Text, path: source.Path));
        var compilation = CSharpCompilation.Create(
            "Transpiled",
            files.Keys.Append(CSharpSyntaxTree.ParseText(ImplicitUsings)),
            References.Value,
            new CSharpCompilationOptions(
                OutputKind.DynamicallyLinkedLibrary,
                allowUnsafe: true,
                nullableContextOptions: NullableContextOptions.Enable
            )
        );

        var compilerErrors = compilation
            .GetDiagnostics()
            .Where(found => found.Severity == DiagnosticSeverity.Error)
            .ToList();
        if (compilerErrors.Count > 0)
        {
            return new(
                new Dictionary<string, string>(),
                [.. compilerErrors.Select(error => error.ToString())],
                new HashSet<string>()
            );
        }

        var program = new TranslatedProgram(
            compilation,
            files.ToDictionary(file => file.Key, file => file.Value.ModulePath)
        );
        var modules = program.UntilSettled(() =>
            files.Keys.ToDictionary(tree => tree, tree => Declarations.EmitFile(program, tree))
        );
        var output = RuntimeHelpers.Files.ToDictionary();
        foreach (var (tree, file) in files)
        {
            var (code, map) = SourceMap.Extract(modules[tree], file.ModulePath, file.Path, path =>
                files.Values.First(other => other.Path == path).Text
            );
            output[file.ModulePath] = code;
            output[file.ModulePath + ".map"] = map;
        }

        var errors = program.Refusals.Select(refusal => refusal.InMSBuildFormat()).Distinct().ToList();
        foreach (var entry in entries)
            output[entry.Name + ".js"] = EmitEntry(program, entry, errors);
        return new(errors.Count > 0 ? [] : output, errors, program.Features);
    }

    private static string EmitEntry(TranslatedProgram program, EntryPoint entry, List<string> errors)
    {
        var dot = Math.Max(entry.Method.LastIndexOf('.'), 0);
        var method = program
            .Compilation.GetTypeByMetadataName(entry.Method[..dot])
            ?.GetMembers(entry.Method[dot..].TrimStart('.'))
            .FirstOrDefault();
        if (method is not IMethodSymbol { IsStatic: true, Parameters: [] })
        {
            errors.Add(
                $"Transpiler : error TR0002: The entry point '{entry.Method}' "
                    + "is not a static method without parameters."
            );
            return "";
        }

        var module = new Module(program, entry.Name + ".js");
        return module.WithImports($"{module.Reference(method)}();\n");
    }
}
