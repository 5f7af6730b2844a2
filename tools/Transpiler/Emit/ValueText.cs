using Transpiler.Library;
using Transpiler.Output;
using Transpiler.Rules;

namespace Transpiler.Emit;

/// <summary>Emits what ToString gives, by the static type of the value, since a plain object carries none.</summary>
internal sealed class ValueText(Body body, IOperation at)
{
    private static readonly Js Nothing = Js.Literal("");

    private readonly Dictionary<ITypeSymbol, Js> _enclosing = new(SymbolEqualityComparer.Default);
    private readonly HashSet<Js> _recurring = [];

    /// <summary>The name that .NET prints for a class.</summary>
    public static string FullName(INamedTypeSymbol type) =>
        type.ContainingType is { } outer ? $"{FullName(outer)}+{type.MetadataName}"
        : type.ContainingNamespace.IsGlobalNamespace ? type.MetadataName
        : $"{type.ContainingNamespace.ToDisplayString()}.{type.MetadataName}";

    public Js Of(Js value, ITypeSymbol declared) =>
        declared.Unwrapped() switch
        {
            { SpecialType: SpecialType.System_String } => value.OrElse(Nothing),
            { SpecialType: SpecialType.System_Int32 or SpecialType.System_Int64 } => new Js("String").Call(
                declared.IsNullableValue() ? value.OrElse(Nothing) : value
            ),
            { SpecialType: SpecialType.System_Double } => body.Helper("doubleText", value),
            { SpecialType: SpecialType.System_Char } => body.Helper("charText", value),
            { SpecialType: SpecialType.System_Boolean } => body.Helper("boolText", value),
            { TypeKind: TypeKind.Enum } type => body.Helper(
                EnumTables.IsFlags(type) ? "flagsText" : "enumText",
                value,
                EnumTables.Of(type, at)
            ),
            var type when type.IsLibraryType("StringBuilder") => new Js($"{value.AsOperand}?._text").OrElse(Nothing),
            var type when type.IsLibraryType("Match") || type.IsLibraryType("Group") => new Js(
                $"{value.AsOperand}?.[0]"
            ).OrElse(Nothing),
            ITypeParameterSymbol parameter => Witnesses.Ask(body, parameter, "text", at, Strings.Function).Call(value),
            INamedTypeSymbol type => Composite(type).Call(value),
            var type => throw Refused(type),
        };

    /// <summary>What <c>base.ToString()</c> gives inside a class.</summary>
    public Js OfBase(INamedTypeSymbol parent, INamedTypeSymbol own) =>
        parent.IsRecord || parent.IsException()
            ? throw Refused(parent)
            : Subtypes.Choose(body, body.This, Subtypes.Of(body, own), Name) ?? throw Refused(own);

    // A record that contains its own type needs a function with a name, to call it again.
    private Js Composite(INamedTypeSymbol type)
    {
        if (_enclosing.TryGetValue(type, out var enclosing))
        {
            _recurring.Add(enclosing);
            return enclosing;
        }

        if (_enclosing.Count > 32)
            throw Refused(type);
        var self = _enclosing[type] = body.UniqueName();
        var function = body.Lambda(1, value =>
            Js.Conditional(value[0].IsNull(), Nothing, Parts(value[0], type) ?? throw Refused(type))
        );
        _enclosing.Remove(type);
        return _recurring.Contains(self)
            ? new($"(function {self}(value) {{ return {function.Call(new Js("value"))}; }})")
            : function;
    }

    private Js? Parts(Js value, INamedTypeSymbol type) =>
        type switch
        {
            { IsTupleType: true } => Listed("(", Elements(value, type), ")"),
            _ when type.IsLibraryType("KeyValuePair") => Listed("[", Elements(value, type), "]"),
            _ when type.IsFromSource() && !type.IsExternal() && type.TypeKind != TypeKind.Delegate => Subtypes.Choose(
                body,
                value,
                Subtypes.Of(body, type),
                actual => Own(value, actual)
            ),
            _ => null,
        };

    private IEnumerable<string> Elements(Js value, INamedTypeSymbol type) =>
        type.TypeArguments.Select((element, index) => $"${{{Of(new($"{value}[{index}]"), element)}}}");

    private Js Own(Js value, INamedTypeSymbol type)
    {
        var lineage = Subtypes.Bases(type).Prepend(type).Where(owner => owner.IsFromSource()).ToList();
        var method = lineage
            .SelectMany(owner => owner.GetMembers("ToString").OfType<IMethodSymbol>())
            .FirstOrDefault(found => found.IsOverride);
        if (method is { IsImplicitlyDeclared: false })
            return Calls.Own(body, method, value, [], at).OrElse(Nothing);
        if (type.IsAnonymousType)
            return Listed("{ ", type.StoredMembers().Select(member => Labelled(value, member)), " }");
        if (!type.IsRecord)
            return type.IsException() ? throw Refused(type) : Name(type);

        var members = Enumerable.Reverse(lineage).SelectMany(owner => owner.GetMembers()).Where(IsPrinted).ToList();
        return Listed(
            $"{type.Name} {{ ",
            members.Select(member => Labelled(value, member)),
            members.Count == 0 ? "}" : " }"
        );
    }

    private static bool IsPrinted(ISymbol member) =>
        member is { DeclaredAccessibility: Accessibility.Public, IsStatic: false, IsOverride: false }
        && member is IFieldSymbol or IPropertySymbol { IsIndexer: false, GetMethod: not null };

    private string Labelled(Js value, ISymbol member) =>
        $"{member.Name} = ${{{Of(Members.Read(body, member, value, at), member.ValueType())}}}";

    private Js Name(INamedTypeSymbol type) => type.IsGenericType ? throw Refused(type) : Js.Literal(FullName(type));

    private static Js Listed(string opening, IEnumerable<string> parts, string closing) =>
        new($"`{opening}{string.Join(", ", parts)}{closing}`");

    private RefusalException Refused(ITypeSymbol type) =>
        new(at, $"Turning '{type}' into text", LibraryAdvice.ShowParts);
}
