using Transpiler.Output;
using Transpiler.Rules;

namespace Transpiler.Emit;

/// <summary>
/// JavaScript has one kind of number. As an object, a double is that number, and an int, char or enum is put in a box
/// that names its type. JavaScript's own code knows nothing of boxes, so they are kept away from it.
/// </summary>
internal static class Boxes
{
    public static bool AreNeededFor(ITypeSymbol type) =>
        type.TypeKind == TypeKind.Enum || type.SpecialType is SpecialType.System_Int32 or SpecialType.System_Char;

    /// <summary>A value as an object.</summary>
    public static Js Box(Body body, Js value, ITypeSymbol type, IOperation at)
    {
        if (type is ITypeParameterSymbol { IsReferenceType: false } parameter)
            return Witnesses.Apply(body, parameter, "box", value, at, Box);
        if (type.IsLibraryType("Task"))
            throw new RefusalException(at, "Using a task as an object", LanguageAdvice.AwaitFirst);
        if (type.IsReferenceType || type.Primitive() is SpecialType.System_Double or SpecialType.System_Boolean)
            return value;

        var isLong = type.Primitive() == SpecialType.System_Int64;
        if (!isLong && !AreNeededFor(type.Unwrapped()) || ReachesJavaScript(body.Module.Program, at, []))
            throw new RefusalException(at, $"Using a '{type}' as an object here", LanguageAdvice.KeepTheType);
        return isLong ? value : body.Helper("box", value, NameOf(type.Unwrapped()));
    }

    /// <summary>A value as one of its interfaces, which only an object that carries its methods can be.</summary>
    public static Js AsInterface(Body body, Js value, ITypeSymbol type, IOperation at) =>
        type is ITypeParameterSymbol { IsReferenceType: false } parameter
            ? Witnesses.Apply(body, parameter, "asInterface", value, at, AsInterface)
        : type.IsReferenceType ? value
        : throw new RefusalException(at, $"Using a '{type}' as an interface", LanguageAdvice.KeepTheType);

    public static Js Holds(Body body, Js boxed, ITypeSymbol type) => body.Helper("isBoxOf", boxed, NameOf(type));

    /// <summary>The value in an object that is known to hold the type.</summary>
    public static Js Open(Body body, Js boxed, ITypeSymbol type, IOperation at) =>
        type is ITypeParameterSymbol { IsReferenceType: false } parameter
            ? Witnesses.Apply(body, parameter, "open", boxed, at, Open)
        : !AreNeededFor(type.Unwrapped()) ? boxed
        : type.IsNullableValue() ? new Js($"{boxed.AsOperand}?.value").OrElse(Js.Null)
        : boxed.Member("value");

    private static Js NameOf(ITypeSymbol type) => Js.Literal(type.ToDisplayString());

    /// <summary>
    /// Follows a value through variables, parameters and arrays, to see if it is stored or handed to a binding.
    /// </summary>
    private static bool ReachesJavaScript(TranslatedProgram program, IOperation value, HashSet<ISymbol> seen)
    {
        bool Follows(ISymbol variable, IOperation? scope) =>
            seen.Add(variable)
            && scope
                .Descendants()
                .Any(use =>
                    variable.Is(
                        (use as ILocalReferenceOperation)?.Local
                            ?? (ISymbol?)(use as IParameterReferenceOperation)?.Parameter
                    ) && ReachesJavaScript(program, use, seen)
                );
        static bool IsData(ISymbol member) =>
            member.ContainingType.IsExternal() || member.ContainingType.IsObjectLiteral();

        return value.Parent switch
        {
            IArgumentOperation
            {
                Parameter: { OriginalDefinition: { ContainingSymbol: IMethodSymbol method } parameter }
            } => method.ContainingType.IsExternal()
                || method.MethodKind == MethodKind.Constructor && IsData(method)
                || Follows(parameter, program.BodyOf(method)),
            IAssignmentOperation { Target: IMemberReferenceOperation target } assignment
                when assignment.Value == value => IsData(target.Member),
            IAssignmentOperation { Target: ILocalReferenceOperation target } assignment
                when assignment.Value == value => Follows(target.Local, Root(value)),
            IVariableInitializerOperation { Parent: IVariableDeclaratorOperation declared } => Follows(
                declared.Symbol,
                Root(value)
            ),
            IArrayInitializerOperation
            or IArrayCreationOperation
            or ICollectionExpressionOperation
            or IConditionalOperation
            or ICoalesceOperation
            or ISwitchExpressionArmOperation
            or ISwitchExpressionOperation
            or IConversionOperation { Type.IsReferenceType: true } => value.Parent.Type?.IsValueType != true
                && value.Parent.Type?.SpecialType != SpecialType.System_String
                && ReachesJavaScript(program, value.Parent, seen),
            _ => false,
        };
    }

    private static IOperation Root(IOperation operation) =>
        operation.Parent is null ? operation : Root(operation.Parent);
}
