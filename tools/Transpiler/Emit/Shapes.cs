using Transpiler.Library;
using Transpiler.Output;
using Transpiler.Rules;

namespace Transpiler.Emit;

/// <summary>Describes how a type's values are compared, as Runtime/equality.js takes it.</summary>
internal sealed class Shapes(Body body, IOperation at)
{
    private static readonly Js Native = Js.Literal(0);

    private readonly Dictionary<ITypeSymbol, Js> _enclosing = new(SymbolEqualityComparer.Default);
    private readonly HashSet<Js> _recurring = [];

    /// <summary>The shape, or null if JavaScript compares such values as .NET does.</summary>
    public static Js? Of(Body body, ITypeSymbol type, IOperation at) =>
        new Shapes(body, at).Describe(type) is var shape && shape != Native ? shape : null;

    /// <summary>The function that makes a key of a value, or null if the value is its own key.</summary>
    public static Js? Identity(Body body, ITypeSymbol type, IOperation at) =>
        Of(body, type, at) is { } shape ? body.Helper("identifyBy", shape) : null;

    private Js Describe(ITypeSymbol declared)
    {
        var type = declared.Represented();
        if (type is ITypeParameterSymbol parameter)
        {
            return Witnesses.Ask(body, parameter, "shape", at, (caller, argument, call) =>
                Of(caller, argument, call) ?? Native
            );
        }
        if (type is INamedTypeSymbol parts && (parts.IsTupleType || parts.IsLibraryType("KeyValuePair")))
            return Js.Array(parts.TypeArguments.Select(Describe));
        EmptyArrays.NoteCompared(body, type);
        if (type.IsExternal() || type.TypeKind is TypeKind.Enum or TypeKind.Array)
            return Native;
        if (
            type
            is not INamedTypeSymbol
            {
                SpecialType: not SpecialType.System_Object,
                TypeKind: not TypeKind.Delegate
            } named
        )
        {
            throw Refused(type);
        }
        return named.IsFromSource() ? Own(named) : Native;
    }

    private Js Own(INamedTypeSymbol type)
    {
        if (_enclosing.TryGetValue(type, out var enclosing))
        {
            _recurring.Add(enclosing);
            return enclosing;
        }

        var classes = Subtypes.Of(body, type);
        if (classes.Any(HasOwnEquals))
            throw Refused(type);
        if (!classes.Any(IsComparedByValue))
            return Native;
        if (!classes.All(IsComparedByValue) || _enclosing.Count > 32)
            throw Refused(type);

        var (self, value) = (_enclosing[type] = body.UniqueName(), body.UniqueName());
        var fields = Subtypes.Choose(body, value, classes, Fields) ?? throw Refused(type);
        _enclosing.Remove(type);
        return classes.Count == 1 && !_recurring.Contains(self)
            ? fields
            : new($"function {self}({value}) {{ return {fields}; }}");
    }

    private static bool HasOwnEquals(INamedTypeSymbol type) =>
        type.IsFromSource()
        && type.Lineage().SelectMany(own => own.GetMembers("Equals")).Any(found => found.IsOwnCode());

    private static bool IsComparedByValue(INamedTypeSymbol type) =>
        type.IsRecord || type.IsValueType || type.IsAnonymousType;

    private Js Fields(INamedTypeSymbol type) =>
        Js.Object(
            Subtypes
                .Bases(type)
                .Prepend(type)
                .Where(owner => owner.IsFromSource())
                .SelectMany(owner => owner.StoredMembers())
                .Select(member => (MemberNames.Storage(member), Describe(member.ValueType())))
        );

    private RefusalException Refused(ITypeSymbol type) =>
        new(at, $"Comparing values of type '{type.ToDisplayString()}'", LibraryAdvice.CompareParts);
}
