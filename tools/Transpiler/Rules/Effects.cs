namespace Transpiler.Rules;

/// <summary>What running some code may do. Where the answer is not certain, it is yes.</summary>
/// <param name="bodyOf">Finds the statements of a method of the program.</param>
internal sealed class Effects(Func<IMethodSymbol, IBlockOperation?> bodyOf)
{
    /// <summary>Whether the code may change something that outlives it.</summary>
    public bool MayWrite(IOperation code) => Reaches(code, Writes, []);

    public bool MayWrite(IMethodSymbol method) => IsOpaque(method) || bodyOf(method) is { } code && MayWrite(code);

    /// <summary>Whether the code may read a field, property or element whose value can change.</summary>
    public bool MayReadState(IOperation code) => Reaches(code, ReadsState, []);

    /// <summary>Whether an exception may run a finally block on its way out of the code.</summary>
    public bool MayUnwind(IOperation code) => Reaches(code, Unwinds, []);

    /// <summary>Whether a member of a struct changes the variable that it is called on.</summary>
    public bool ChangesReceiver(IMethodSymbol method) => ChangesReceiver(method, []);

    /// <summary>What an operation assigns to, if anything.</summary>
    public static IEnumerable<IOperation> Targets(IOperation operation) =>
        operation switch
        {
            IDeconstructionAssignmentOperation parts => parts.Target.DescendantsAndSelf(),
            IAssignmentOperation assignment => [assignment.Target],
            IIncrementOrDecrementOperation step => [step.Target],
            IEventAssignmentOperation subscription => [subscription.EventReference],
            IArgumentOperation { Parameter.RefKind: RefKind.Ref or RefKind.Out } argument => [argument.Value],
            IVariableDeclaratorOperation { Symbol.IsRef: true, Initializer: { } referent } => [referent.Value],
            _ => [],
        };

    /// <summary>The variable that holds the struct of which the target is a part, or else the target.</summary>
    public static IOperation VariableOf(IOperation target) =>
        target is IMemberReferenceOperation { Instance: { Type.IsValueType: true } whole } ? VariableOf(whole) : target;

    private bool ChangesReceiver(IMethodSymbol method, HashSet<IMethodSymbol> seen)
    {
        if (method.IsStatic || method.IsReadOnly && !method.IsInitOnly || !method.ContainingType.IsOwnStruct())
            return false;
        if (method.MethodKind == MethodKind.PropertySet)
            return true;
        return seen.Add(method.OriginalDefinition)
            && bodyOf(method) is { } code
            && code.Descendants()
                .Any(step =>
                    Targets(step).Any(IsPartOfThis)
                    || ReceiverOf(step) is { } receiver
                        && IsPartOfThis(receiver)
                        && CalledBy(step) is { } called
                        && ChangesReceiver(called, seen)
                );
    }

    private static bool IsPartOfThis(IOperation target) =>
        VariableOf(target)
            is IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ContainingTypeInstance };

    private static IOperation? ReceiverOf(IOperation step) =>
        (step as IInvocationOperation)?.Instance ?? (step as IPropertyReferenceOperation)?.Instance;

    private bool Reaches(IOperation code, Func<IOperation, bool> test, HashSet<IMethodSymbol> seen) =>
        code.DescendantsAndSelf()
            .Any(step =>
                test(step)
                || CalledBy(step) is { IsAsync: false } method
                    && seen.Add(method.OriginalDefinition)
                    && bodyOf(method) is { } called
                    && Reaches(called, test, seen)
            );

    private static IMethodSymbol? CalledBy(IOperation step) =>
        step switch
        {
            IInvocationOperation call => call.TargetMethod,
            IMethodReferenceOperation group => group.Method,
            IPropertyReferenceOperation read => read.Property.GetMethod,
            IObjectCreationOperation creation => creation.Constructor,
            IBinaryOperation binary => binary.OperatorMethod,
            IUnaryOperation unary => unary.OperatorMethod,
            _ => (step as IConversionOperation)?.OperatorMethod,
        };

    /// <summary>Whether a call runs code that cannot be told from its declaration.</summary>
    private static bool IsOpaque(IMethodSymbol method) =>
        method.MethodKind == MethodKind.DelegateInvoke || method.IsFromSource() && method.IsOverridable();

    private static bool IsOnValuesOnly(IMethodSymbol method) =>
        method.ContainingType.IsValueType
        || method.ContainingType.IsException()
        || method.ContainingType.Name is "String" or "Math" or "Regex";

    private static bool Writes(IOperation step) =>
        Targets(step).Any(target => !IsLocalTo(step, VariableOf(target)))
        || step is IAwaitOperation
        || CalledBy(step) is { } method
            && (
                IsOpaque(method)
                || method.IsAsync
                || step is IInvocationOperation && !method.IsOwnCode() && !IsOnValuesOnly(method)
            );

    private static bool IsLocalTo(IOperation step, IOperation target) =>
        target is IDeclarationExpressionOperation or IDiscardOperation or ITupleOperation
        || target is ILocalReferenceOperation { IsDeclaration: true }
        || target
            is IParameterReferenceOperation
            {
                Parameter: { RefKind: RefKind.Out, ContainingSymbol.Name: "Deconstruct" }
            }
        || target is IMemberReferenceOperation { Instance: IInstanceReferenceOperation }
            && step.Parent is IObjectOrCollectionInitializerOperation;

    private static bool ReadsState(IOperation step) =>
        step switch
        {
            IFieldReferenceOperation { Field: var field } => !field.IsConst
                && !field.IsReadOnly
                && !field.ContainingType.IsValueType,
            IPropertyReferenceOperation { Property: var property } when !property.ContainingType.IsException() =>
                property.IsOwnCode()
                    ? property.SetMethod is { IsInitOnly: false }
                    : property.GetMethod is { } getter && !IsOnValuesOnly(getter),
            _ => step
                is IArrayElementReferenceOperation
                    or IParameterReferenceOperation { Parameter.RefKind: not RefKind.None },
        };

    private static bool Unwinds(IOperation step) =>
        step is ITryOperation { Finally: not null } or IUsingOperation or IUsingDeclarationOperation
        || step is IForEachLoopOperation { Collection: var source }
            && source.WithoutImplicitConversion().Type is { } type
            && (type.Name.EndsWith("Enumerable", StringComparison.Ordinal) || type.IsFromSource())
        || step.Parent is not IAwaitOperation && CalledBy(step) is { } method && IsOpaque(method);
}
