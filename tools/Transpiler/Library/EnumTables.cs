using Transpiler.Output;
using Transpiler.Rules;

namespace Transpiler.Library;

/// <summary>Lists an enum's members where their names are needed, as Runtime/enums.js takes them.</summary>
internal static class EnumTables
{
    public static Js Of(ITypeSymbol type, IOperation at)
    {
        if (type.TypeKind != TypeKind.Enum)
            throw new RefusalException(at, $"Listing the members of '{type}'", LibraryAdvice.NameTheType);
        var members = type.GetMembers().OfType<IFieldSymbol>().Where(field => field.HasConstantValue);
        return Js.Array(
            members
                .OrderBy(field => (uint)(int)field.ConstantValue!)
                .Select(field => Js.Array([Js.Literal(field.ConstantValue), Js.Literal(field.Name)]))
        );
    }

    public static bool IsFlags(ITypeSymbol type) =>
        type.GetAttributes().Any(attribute => attribute.AttributeClass.IsLibraryType(nameof(FlagsAttribute)));
}
