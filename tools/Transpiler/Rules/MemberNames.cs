using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Transpiler.Interop;

namespace Transpiler.Rules;

/// <summary>
/// Names the members of instances, in a language without overloads or hiding. The first to want a name has it, and
/// later ones add their parameters' types. A member of an interface gives way to all that its implementers declare.
/// </summary>
internal sealed class MemberNames
{
    private static readonly string[] OfEveryObject =
    [
        "then",
        "constructor",
        "__proto__",
        "toString",
        "valueOf",
        "toJSON",
    ];
    private static readonly string[] OfEveryError = ["message", "stack", "cause", "name"];
    private static readonly ConditionalWeakTable<IAssemblySymbol, MemberNames> OfPrograms = [];

    private readonly Dictionary<ISymbol, string> _names = new(SymbolEqualityComparer.Default);
    private readonly Dictionary<ISymbol, HashSet<string>> _taken = new(SymbolEqualityComparer.Default);
    private readonly HashSet<ISymbol> _overlaid = new(SymbolEqualityComparer.Default);

    private MemberNames(IAssemblySymbol program)
    {
        var types = program.GlobalNamespace.DeclaredTypes().Where(type => !type.IsExternal()).ToList();
        foreach (var type in types.OrderBy(type => type.Lineage().Count()))
            NameMembers(type);
        foreach (var type in types.Where(type => type.TypeKind == TypeKind.Class && !type.IsObjectLiteral()))
            ResolveInterfaces(type);
    }

    public static string Of(ISymbol member)
    {
        var declared = member.FirstDeclaration();
        return For(declared)?._names.GetValueOrDefault(declared) ?? Wanted(declared);
    }

    /// <summary>Where a field or auto-property keeps its value.</summary>
    public static string Storage(ISymbol member) =>
        HasAccessors(member) ? $"{Of(member)}${member.ContainingType.Name}" : Of(member);

    /// <summary>
    /// Whether a property stores a value and yet needs accessors: it uses 'field', or shares its name.
    /// </summary>
    public static bool HasAccessors(ISymbol member) =>
        For(member)?._overlaid.Contains(member.OriginalDefinition) == true;

    /// <summary>Whether JavaScript itself would call or change a property of this name.</summary>
    public static bool IsReserved(string name) => name is "then" or "constructor" or "__proto__";

    /// <summary>The member's C# name as a camel-cased identifier.</summary>
    public static string Spelled(ISymbol member) =>
        member switch
        {
            IMethodSymbol { MethodKind: MethodKind.Constructor } => "new",
            IPropertySymbol { IsIndexer: true } => "item",
            IMethodSymbol { MethodKind: MethodKind.UserDefinedOperator or MethodKind.Conversion } => CamelCase(
                member.Name.Split('_')[^1]
            ),
            _ => CamelCase(member.Name.Split('.')[^1]),
        };

    /// <summary>What tells an overload from its namesakes, such as <c>$int$string</c>.</summary>
    public static string Signature(ISymbol member) =>
        "$" + string.Join('$', member.Parameters().Select(parameter => Describe(parameter.Type)));

    /// <summary>
    /// The members of all a class's interfaces that are called through instances, and what implements each.
    /// </summary>
    public static IEnumerable<(ISymbol Required, ISymbol Found)> Implementations(INamedTypeSymbol type) =>
        from contract in type.AllInterfaces
        where contract.IsFromSource() || contract.Name is not ("IEnumerable" or "IEquatable")
        from required in contract.WrittenMembers()
        where !required.IsFree()
        let found = type.FindImplementationForInterfaceMember(required)
        where found is not null && found.IsFromSource()
        select (required, found);

    private static MemberNames? For(ISymbol member) =>
        member.IsFromSource() && !member.ContainingType.IsAnonymousType
            ? OfPrograms.GetValue(member.ContainingAssembly, program => new(program))
            : null;

    private static string Wanted(ISymbol member) =>
        member switch
        {
            IMethodSymbol { MethodKind: MethodKind.Constructor } => "$" + member.ContainingType.Name,
            { ContainingType.SpecialType: SpecialType.System_Object, Name: nameof(Equals) } => "equals$any",
            { ContainingType.IsAnonymousType: true } => AnonymousName(member),
            _ when member.TextOf<NameAttribute>() is { } given => given,
            _ when IsHidden(member) && !member.Name.StartsWith('_') => "_" + Capitalised(member),
            _ => Spelled(member),
        };

    private static string AnonymousName(ISymbol member)
    {
        var name = Spelled(member);
        var isShared = member.ContainingType.StoredMembers().Count(other => Spelled(other) == name) > 1;
        return isShared || IsReserved(name) ? member.Name + "$" : name;
    }

    // No other code can name these, so their underscore tells a minifier that it may rename them.
    private static bool IsHidden(ISymbol member) =>
        (member.DeclaredAccessibility == Accessibility.Private || IsOnInternalInstance(member))
        && !member.ContainingType.IsExternal()
        && !member.ContainingType.IsPlain();

    // An interface's members keep their names, since an object literal may implement it too.
    private static bool IsOnInternalInstance(ISymbol member) =>
        member is { IsStatic: false, ContainingType: { TypeKind: TypeKind.Class } type }
        && type.DeclaredAccessibility == Accessibility.Internal
        && member.IsFromSource()
        && !type.AllInterfaces.Any(contract => contract.MemberNames.Contains(member.Name));

    private static string Capitalised(ISymbol member) => member.CanBeReferencedByName ? member.Name : Spelled(member);

    private static string CamelCase(string name) =>
        name.Length == 0 ? name : char.ToLowerInvariant(name[0]) + name[1..];

    private static string Describe(ITypeSymbol type) =>
        type switch
        {
            IArrayTypeSymbol array => Describe(array.ElementType) + "s",
            _ when type.IsNullableValue() => Describe(type.Unwrapped()) + "OrNull",
            { SpecialType: SpecialType.System_Int32 } => "int",
            _ => CamelCase(type.Name),
        };

    private void NameMembers(INamedTypeSymbol type)
    {
        var inherited = type.Lineage().Skip(1).FirstOrDefault();
        HashSet<string> onInstances =
            inherited is not null && _taken.TryGetValue(inherited, out var names)
                ? [.. names]
                : [.. type.IsObjectLiteral() ? [] : OfEveryObject, .. type.IsException() ? OfEveryError : []];
        HashSet<string> onType = [.. OfEveryObject];
        _taken[type] = onInstances;

        // Data comes first, since its names are stored and sent.
        var members = type.WrittenMembers().Union(type.InstanceConstructors, SymbolEqualityComparer.Default);
        foreach (var member in members.OrderBy(member => !member.IsStored()))
        {
            NoteAccessors(member);
            if (member.IsOverride)
                continue;
            var taken = member.IsStatic ? onType : onInstances;
            var name = Wanted(member);
            if (taken.Contains(name) && !(type.IsObjectLiteral() && member.IsStored() && !member.IsStatic))
                name += member.Parameters().Count > 0 ? Signature(member) : "$" + type.Name;
            while (!taken.Add(name) && name.Contains('$', StringComparison.Ordinal))
                name += "$";
            _names[member] = name;
        }
    }

    private void NoteAccessors(ISymbol member)
    {
        if (member is not IPropertySymbol property)
            return;
        var hasCode =
            property.Syntax() is PropertyDeclarationSyntax syntax
            && (
                syntax.ExpressionBody is not null
                || syntax.AccessorList!.Accessors.Any(own => (own.Body ?? (SyntaxNode?)own.ExpressionBody) is not null)
            );
        if (hasCode && property.IsStored())
            _overlaid.Add(property);
        for (var parent = property.OverriddenProperty; parent is not null; parent = parent.OverriddenProperty)
        {
            if (!parent.IsAbstract)
                _overlaid.UnionWith(new ISymbol[] { property, parent.OriginalDefinition }.Where(own => own.IsStored()));
        }
    }

    private void ResolveInterfaces(INamedTypeSymbol type)
    {
        string NameOf(ISymbol member) => _names.GetValueOrDefault(member.FirstDeclaration()) ?? Wanted(member);

        var claimed = new Dictionary<string, ISymbol>();
        foreach (var (required, found) in Implementations(type).OrderBy(pair => pair.Required.IsFromSource()))
        {
            var name = NameOf(required);
            var isOwnName = NameOf(found) == name && found.ContainingType.TypeKind == TypeKind.Class;
            var isFree = !_taken[type].Contains(name) && (claimed.TryAdd(name, found) || claimed[name].Is(found));
            if (isOwnName || isFree)
                continue;
            if (required.IsFromSource())
            {
                _names[required.OriginalDefinition] =
                    $"{Wanted(required)}${required.ContainingType.Name}{Signature(required.OriginalDefinition)}";
                continue;
            }

            // The runtime calls a library interface's members by their plain names, so here the class gives way.
            foreach (
                var rival in type.Lineage()
                    .SelectMany(own => own.WrittenMembers())
                    .Where(own => NameOf(own) == name)
                    .ToList()
            )
            {
                _names[rival.FirstDeclaration()] = name + Signature(rival) + "$";
            }
        }
    }
}
