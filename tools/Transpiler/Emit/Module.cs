using Transpiler.Interop;
using Transpiler.Output;
using Transpiler.Rules;

namespace Transpiler.Emit;

/// <summary>One output file. Naming something from another file imports it.</summary>
internal sealed class Module(TranslatedProgram program, string path)
{
    private readonly SortedDictionary<string, SortedSet<string>> _imports = new(StringComparer.Ordinal);

    public TranslatedProgram Program => program;

    public Js Reference(ISymbol symbol) => ImportFile(program.ModuleOf(symbol), program.Names.TopLevel(symbol));

    /// <summary>The function that sets a property which <see cref="Reference"/> gets.</summary>
    public Js Setter(ISymbol property) =>
        ImportFile(program.ModuleOf(property), program.Names.TopLevel(property) + "$set");

    /// <summary>The function that initialises and returns the static fields of a type.</summary>
    public Js Statics(INamedTypeSymbol type) =>
        ImportFile(program.ModuleOfMembers(type), program.Names.TopLevel(type) + "$statics");

    public Js Helper(string name) => ImportFile(RuntimeHelpers.FileOf("$" + name), "$" + name);

    public Js ClassOf(ITypeSymbol type)
    {
        if (!type.IsExternal())
            return type.IsFromSource() ? Reference(type) : Helper(type.Name);
        if (type.TextOf<ImportAttribute>() is { } package)
            Import(package, $"{type.TextOf<ImportAttribute>(1)} as {Names.OfExternalType(type)}");
        return new(Names.OfExternalType(type));
    }

    public Js ExternalStatic(ISymbol member) =>
        member.ContainingType switch
        {
            { IsStatic: true } type when type.TextOf<ImportAttribute>() is { } package => Import(
                package,
                Names.OfMember(member)
            ),
            var type when type.Has<GlobalMethodsAttribute>() => new(Names.OfMember(member)),
            var type => ClassOf(type).Member(Names.OfMember(member)),
        };

    public string WithImports(string code) =>
        string.Concat(
            _imports.Select(import => $"import {{ {string.Join(", ", import.Value)} }} from \"{import.Key}\";\n")
        )
        + "\n"
        + code;

    private Js ImportFile(string target, string name)
    {
        var depth = path.Count(letter => letter == '/');
        return target == path
            ? new(name)
            : Import((depth == 0 ? "./" : string.Concat(Enumerable.Repeat("../", depth))) + target, name);
    }

    private Js Import(string specifier, string name)
    {
        _imports.TryAdd(specifier, new(StringComparer.Ordinal));
        _imports[specifier].Add(name);
        return new(name);
    }
}
