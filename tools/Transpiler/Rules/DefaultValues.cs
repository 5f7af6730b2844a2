using Transpiler.Output;

namespace Transpiler.Rules;

internal static class DefaultValues
{
    /// <param name="ofParameter">Gives the default value of a type parameter that may be a value type.</param>
    public static Js Of(ITypeSymbol type, Func<ITypeParameterSymbol, Js> ofParameter) =>
        type switch
        {
            _ when type.IsReferenceType || type.IsNullableValue() => Js.Null,
            ITypeParameterSymbol parameter => ofParameter(parameter),
            { SpecialType: SpecialType.System_Boolean } => new("false"),
            { SpecialType: SpecialType.System_Int64 } => Js.Literal(0L),
            INamedTypeSymbol pair when pair.IsTupleType || pair.IsLibraryType("KeyValuePair") => Js.Array(
                pair.TypeArguments.Select(element => Of(element, ofParameter))
            ),
            _ when type.WrappedMember() is { } wrapped => Of(wrapped.ValueType(), ofParameter),
            _ when type.IsOwnStruct() => Js.Object(
                type.StoredMembers()
                    .Select(member => (MemberNames.Storage(member), Of(member.ValueType(), ofParameter)))
            ),
            _ when type.IsLibraryType("ValueTask") => Js.Null,
            _ => Js.Literal(0),
        };
}
