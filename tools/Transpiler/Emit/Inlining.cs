using Transpiler.Output;
using Transpiler.Rules;

namespace Transpiler.Emit;

/// <summary>What 'this' and the parameters stand for in an inlined expression.</summary>
internal sealed record InlinedCall(Js? Receiver, IReadOnlyList<Js> Arguments);

/// <summary>Replaces a use of a wrapper's member with its expression, where that is a little arithmetic.</summary>
internal static class Inlining
{
    private const int MostOperations = 16;
    private const int MostNesting = 4;
    private const int Receiver = -1;

    public static Js? Try(Body body, ISymbol member, Js? receiver, IReadOnlyList<Js> arguments)
    {
        if (ExpressionOf(body.Module.Program, member, MostNesting) is not { } expression)
            return null;

        Js Emit(IReadOnlyList<Js> values) =>
            Body.Within(
                body.Inlined,
                receiver is null ? new InlinedCall(null, values) : new(values[0], [.. values.Skip(1)]),
                () => body.Emit(expression)
            );

        List<Js> operands = receiver is { } self ? [self, .. arguments] : [.. arguments];
        var offset = receiver is null ? 0 : 1;
        var unsettled = Enumerable.Range(0, operands.Count).Where(index => !operands[index].IsSettled).ToList();
        var used = expression.DescendantsAndSelf().Select(OperandOf).OfType<int>().Select(index => index + offset);
        var keepsOrder =
            used.Where(unsettled.Contains).SequenceEqual(unsettled)
            && (unsettled.Count < 2 || !expression.DescendantsAndSelf().Any(MayStop));
        return keepsOrder ? Emit(operands) : body.Holding(operands, Emit);
    }

    private static int? OperandOf(IOperation operation) =>
        operation is IInstanceReferenceOperation
            ? Receiver
            : (operation as IParameterReferenceOperation)?.Parameter.Ordinal;

    /// <summary>Whether the operation may throw or skip, so that a later operand would not be evaluated.</summary>
    private static bool MayStop(IOperation operation) =>
        operation switch
        {
            IBinaryOperation { OperatorKind: BinaryOperatorKind.Divide or BinaryOperatorKind.Remainder } => operation
                .Type!.Represented()
                .SpecialType != SpecialType.System_Double,
            IBinaryOperation { IsChecked: true } or IConversionOperation { IsChecked: true } => true,
            _ => operation is IInvocationOperation { TargetMethod.Name: not "CompareTo" },
        };

    private static IOperation? ExpressionOf(TranslatedProgram program, ISymbol member, int nesting)
    {
        var method = member as IMethodSymbol ?? (member as IPropertySymbol)?.GetMethod;
        var subject = method is { IsExtensionMethod: true } ? method.Parameters[0].Type : member.ContainingType;
        if (nesting == 0 || !subject.IsWrapper() || StaticFields.HasConstructor(member.ContainingType))
            return null;
        if (member.IsStored())
        {
            return member.IsStatic && AreConstants(program, member.ContainingType)
                ? program.InitializerOf(member)
                : null;
        }
        if (method is not { IsGenericMethod: false } || method.Parameters.Any(own => own.RefKind != RefKind.None))
            return null;

        var expression = program.BodyOf(method)?.Operations switch
        {
            [IReturnOperation only] => only.ReturnedValue,
            [IExpressionStatementOperation { Operation: ISimpleAssignmentOperation only }]
                when Stores(program, method, only) => only.Value,
            _ => null,
        };
        return expression is not null && IsTrivial(program, expression, nesting - 1) ? expression : null;
    }

    /// <summary>Whether all that a constructor does is to store a value that it computes from its parameters.</summary>
    private static bool Stores(
        TranslatedProgram program,
        IMethodSymbol method,
        ISimpleAssignmentOperation assignment
    ) =>
        method.MethodKind == MethodKind.Constructor
        && Constructors.ChainedCall(program, method) is null
        && method.ContainingType.WrappedMember()!.Initializer() is null
        && assignment.Target is IMemberReferenceOperation { Member: var target }
        && target.Is(method.ContainingType.WrappedMember())
        && !assignment.Value.DescendantsAndSelf().Any(part => part is IInstanceReferenceOperation);

    /// <summary>Whether no static field of the type can change, or be seen before it is set.</summary>
    private static bool AreConstants(TranslatedProgram program, INamedTypeSymbol type) =>
        StaticFields
            .Of(type)
            .All(field =>
                field is IFieldSymbol { IsReadOnly: true } or IPropertySymbol { SetMethod: null }
                && program.InitializerOf(field)
                    is IObjectCreationOperation
                        or IConversionOperation
                        or IDefaultValueOperation
                && program
                    .InitializerOf(field)!
                    .DescendantsAndSelf()
                    .All(part => part.ConstantValue.HasValue || IsWrapping(program, part))
            );

    private static bool IsWrapping(TranslatedProgram program, IOperation part) =>
        part switch
        {
            IObjectCreationOperation creation => creation.Type.IsWrapper()
                && creation.Initializer is null
                && PlainObjects.IsWrittenInPlace(program, creation.Constructor!),
            IConversionOperation conversion => conversion.OperatorMethod is null && conversion.Type!.IsValueType,
            _ => part is IArgumentOperation or IDefaultValueOperation,
        };

    private static bool IsTrivial(TranslatedProgram program, IOperation expression, int nesting)
    {
        bool Inlines(ISymbol? member) => !member.IsOwnCode() || ExpressionOf(program, member!, nesting) is not null;

        var parts = expression.DescendantsAndSelf().Where(part => part is not IArgumentOperation).ToList();
        return parts.Count <= MostOperations
            && parts.TrueForAll(part =>
                part.ConstantValue.HasValue
                || part is { Type.IsValueType: true }
                    && !part.Type.IsNullableValue()
                    && part switch
                    {
                        IParameterReferenceOperation parameter =>
                            !parameter.Parameter.ContainingSymbol.IsPrimaryConstructor(),
                        IInstanceReferenceOperation or IDefaultValueOperation => true,
                        IMemberReferenceOperation read => read.Member.Is(read.Member.ContainingType.WrappedMember())
                            || read.Member.IsOwnCode() && Inlines(read.Member),
                        IBinaryOperation
                        {
                            OperatorKind: BinaryOperatorKind.ConditionalAnd or BinaryOperatorKind.ConditionalOr
                        } => false,
                        IBinaryOperation binary => Inlines(binary.OperatorMethod),
                        IUnaryOperation unary => Inlines(unary.OperatorMethod),
                        IConversionOperation conversion => Inlines(conversion.OperatorMethod),
                        IObjectCreationOperation creation => IsWrapping(program, part)
                            || creation.Initializer is null
                                && creation.Type.IsWrapper()
                                && Inlines(creation.Constructor),
                        IInvocationOperation { TargetMethod: var called } => called.IsOwnCode()
                            ? Inlines(called)
                            : called.ContainingType.IsLibraryType("Math") || called.Name == "CompareTo",
                        _ => false,
                    }
            );
    }
}
