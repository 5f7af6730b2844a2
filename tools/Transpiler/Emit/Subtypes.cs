using Transpiler.Output;
using Transpiler.Rules;

namespace Transpiler.Emit;

/// <summary>The whole program is translated at once, so every class that a value can have is known.</summary>
internal static class Subtypes
{
    /// <summary>The program's types that a value of this type can be an instance of, each before its base.</summary>
    public static IReadOnlyList<INamedTypeSymbol> Of(Body body, INamedTypeSymbol type)
    {
        if (type.IsSealed || type.IsAnonymousType)
            return [type];
        var derived = body
            .Module.Program.Types.Where(other =>
                !other.IsAbstract && Bases(other).Concat(other.AllInterfaces).Any(IsType)
            )
            .OrderByDescending(other => Bases(other).Count());
        return type.IsAbstract ? [.. derived] : [.. derived, type];

        bool IsType(INamedTypeSymbol other) =>
            SymbolEqualityComparer.Default.Equals(other.OriginalDefinition, type.OriginalDefinition);
    }

    public static IEnumerable<INamedTypeSymbol> Bases(ITypeSymbol type) =>
        type.BaseType is { } parent ? Bases(parent).Prepend(parent) : [];

    /// <summary>
    /// Picks by the class of the value, which must be one of the types. Null if they cannot be told apart.
    /// </summary>
    public static Js? Choose(
        Body body,
        Js value,
        IReadOnlyList<INamedTypeSymbol> types,
        Func<INamedTypeSymbol, Js> emit
    )
    {
        if (types.Count == 0 || types.SkipLast(1).Any(type => !type.IsEmittedClass()))
            return null;
        return types
            .SkipLast(1)
            .Reverse()
            .Aggregate(emit(types[^1]), (otherwise, type) =>
            {
                var test = Js.Binary(value, "instanceof", body.Module.ClassOf(type), Precedence.Relational);
                return Js.Conditional(test, emit(type), otherwise);
            });
    }
}
