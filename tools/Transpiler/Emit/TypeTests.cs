using Transpiler.Checks;
using Transpiler.Output;
using Transpiler.Rules;

namespace Transpiler.Emit;

/// <summary>Emits 'is', 'as' and the casts that test a value's type at run time.</summary>
internal static class TypeTests
{
    public static Js Is(Body body, IIsTypeOperation test) =>
        body.Holding([body.Emit(test.ValueOperand)], held =>
            HasType(body, held[0], test.ValueOperand.Type, test.TypeOperand, test)
        );

    public static Js TryCast(Body body, Js value, ITypeSymbol source, ITypeSymbol target, IOperation at) =>
        body.Holding([value], held =>
            Js.Conditional(
                HasType(body, held[0], source, target.Unwrapped(), at),
                Narrowed(body, held[0], source, target.Unwrapped(), at),
                Js.Null
            )
        );

    public static Js Cast(Body body, Js value, ITypeSymbol source, ITypeSymbol target, IOperation at)
    {
        if (target.IsExternal())
            return value;
        if (target is ITypeParameterSymbol parameter)
        {
            var boxed = Boxes.Box(body, value, source, at);
            return Witnesses.Apply(body, parameter, "cast", boxed, at, (caller, given, argument, call) =>
                Cast(caller, given, ObjectType(body), argument, call)
            );
        }

        return body.Holding([value], held =>
        {
            var fits = HasType(body, held[0], source, target.Unwrapped(), at);
            var result = Narrowed(body, held[0], source, target, at);
            if (target.IsReferenceType || target.IsNullableValue())
                return Js.Conditional(held[0].IsNull().Or(fits), result, body.Helper("invalidCast"));

            // Unboxing null is a null dereference.
            return Js.Conditional(fits, result, Js.Sequence(held[0].Member("valueOf"), body.Helper("invalidCast")));
        });
    }

    /// <summary>A value that has passed the test for a type, in that type's own form.</summary>
    public static Js Narrowed(Body body, Js value, ITypeSymbol known, ITypeSymbol wanted, IOperation at) =>
        known.Unwrapped().Is(wanted.Unwrapped()) || known.IsReferenceType && wanted.IsReferenceType ? value
        : known.IsReferenceType ? Boxes.Open(body, value, wanted, at)
        : wanted.SpecialType == SpecialType.System_Object ? Boxes.Box(body, value, known, at)
        : wanted.TypeKind == TypeKind.Interface ? Boxes.AsInterface(body, value, known, at)
        : value;

    /// <param name="value">Something that can be read more than once.</param>
    public static Js HasType(Body body, Js value, ITypeSymbol? known, ITypeSymbol wanted, IOperation at)
    {
        TypeRules.Check(wanted, at.Syntax.GetLocation());
        known ??= ObjectType(body);
        var conversion = body.Module.Program.Compilation.ClassifyCommonConversion(known.Unwrapped(), wanted);
        if (conversion.IsIdentity || conversion is { IsImplicit: true, IsUserDefined: false } && wanted.IsReferenceType)
            return known.IsValueType && !known.IsNullableValue() ? Js.True : value.IsNotNull();

        if (wanted is ITypeParameterSymbol parameter)
        {
            var boxed = Boxes.Box(body, value, known, at);
            return Witnesses.Apply(body, parameter, "is", boxed, at, (caller, given, argument, call) =>
                HasType(caller, given, null, argument.Unwrapped(), call)
            );
        }

        if (known is ITypeParameterSymbol && wanted.IsValueType)
            return HasType(body, Boxes.Box(body, value, known, at), null, wanted, at);
        if (known is { IsValueType: true } and not ITypeParameterSymbol)
            return Js.Literal(false);
        if (KindOf(wanted) is { } kind)
        {
            return Js.Binary(
                new($"typeof {value.AsOperand}", Precedence.Unary),
                "===",
                Js.Literal(kind),
                Precedence.Equality
            );
        }
        if (Boxes.AreNeededFor(wanted))
            return Boxes.Holds(body, value, wanted);

        var classes = ClassesOf(body, wanted, known)
            ?? throw new RefusalException(
                at,
                $"Testing for the type '{wanted.ToDisplayString()}'",
                LanguageAdvice.TestAClass
            );
        return classes
            .Select(type => InstanceOf(body, value, type))
            .DefaultIfEmpty(Js.Literal(false))
            .Aggregate((first, second) => first.Or(second));
    }

    private static INamedTypeSymbol ObjectType(Body body) => body.Module.Program.Compilation.ObjectType;

    /// <summary>The JavaScript classes whose instances are all the values of a type, if there are such.</summary>
    private static List<INamedTypeSymbol>? ClassesOf(Body body, ITypeSymbol wanted, ITypeSymbol known)
    {
        if (wanted is INamedTypeSymbol { TypeKind: TypeKind.Class } type)
        {
            return (type.IsEmittedClass() || type.IsExternal() || type.IsException()) && HasKnownArguments(type, known)
                ? [type]
                : null;
        }
        if (wanted is not INamedTypeSymbol { TypeKind: TypeKind.Interface, IsGenericType: false } contract)
            return null;
        var implementers = body
            .Module.Program.Types.Where(own =>
                own.TypeKind != TypeKind.Interface && Implements(own, contract) && !Implements(own.BaseType, contract)
            )
            .ToList();
        var isOwn = contract.IsFromSource() && !contract.IsExternal() || contract.Name == "IDisposable";
        return isOwn && implementers.TrueForAll(own => own.IsEmittedClass()) ? implementers : null;
    }

    private static string? KindOf(ITypeSymbol type) =>
        type.SpecialType switch
        {
            SpecialType.System_String => "string",
            SpecialType.System_Double => "number",
            SpecialType.System_Int64 => "bigint",
            SpecialType.System_Boolean => "boolean",
            _ => null,
        };

    private static bool Implements(INamedTypeSymbol? type, INamedTypeSymbol contract) =>
        type?.AllInterfaces.Contains(contract, SymbolEqualityComparer.Default) == true;

    /// <summary>Whether the type arguments follow from what is known: a Result&lt;int&gt; can be no other Ok.</summary>
    private static bool HasKnownArguments(INamedTypeSymbol wanted, ITypeSymbol? known)
    {
        if (!wanted.IsGenericType)
            return true;
        var ancestor = wanted.OriginalDefinition;
        while (ancestor is not null && !ancestor.OriginalDefinition.Is(known?.OriginalDefinition))
            ancestor = ancestor.BaseType;
        return ancestor is not null
            && wanted.OriginalDefinition.TypeParameters.All(own =>
                ancestor.TypeArguments.Contains(own, SymbolEqualityComparer.Default)
            )
            && (wanted.ContainingType is not { IsGenericType: true } outer || outer.Is(known));
    }

    private static Js InstanceOf(Body body, Js value, ITypeSymbol type) =>
        Js.Binary(value, "instanceof", body.Module.ClassOf(type), Precedence.Relational);
}
