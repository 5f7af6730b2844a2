using Transpiler.Checks;
using Transpiler.Output;
using Transpiler.Rules;

namespace Transpiler.Emit;

/// <summary>Sends each kind of expression to its emitter.</summary>
internal static class Expressions
{
    private static readonly Dictionary<OperationKind, Func<Body, IOperation, Js>> Emitters = new([
        On<ILocalReferenceOperation>(OperationKind.LocalReference, Local),
        On<IParameterReferenceOperation>(OperationKind.ParameterReference, Parameter),
        On<IInstanceReferenceOperation>(OperationKind.InstanceReference, Members.Instance),
        On<IFieldReferenceOperation>(OperationKind.FieldReference, Members.Reference),
        On<IPropertyReferenceOperation>(OperationKind.PropertyReference, Members.Reference),
        On<IEventReferenceOperation>(OperationKind.EventReference, Members.Reference),
        On<IArrayElementReferenceOperation>(OperationKind.ArrayElementReference, Indexing.Element),
        On<IImplicitIndexerReferenceOperation>(OperationKind.ImplicitIndexerReference, Indexing.FromEndOrRange),
        On<IInvocationOperation>(OperationKind.Invocation, Calls.Invoke),
        On<IDelegateCreationOperation>(OperationKind.DelegateCreation, Delegates.Create),
        On<IObjectCreationOperation>(OperationKind.ObjectCreation, Creations.Object),
        On<ITypeParameterObjectCreationOperation>(OperationKind.TypeParameterObjectCreation, Creations.OfTypeParameter),
        On<IAnonymousObjectCreationOperation>(OperationKind.AnonymousObjectCreation, Creations.Anonymous),
        On<IMemberInitializerOperation>(OperationKind.MemberInitializer, Creations.Nested),
        On<ITranslatedQueryOperation>(OperationKind.TranslatedQuery, (body, query) => body.Emit(query.Operation)),
        On<IEventAssignmentOperation>(OperationKind.EventAssignment, Assignments.Subscription),
        On<IWithOperation>(OperationKind.With, Creations.With),
        On<IArrayCreationOperation>(OperationKind.ArrayCreation, Creations.Array),
        On<ICollectionExpressionOperation>(OperationKind.CollectionExpression, Creations.Collection),
        On<ITupleOperation>(OperationKind.Tuple, (body, tuple) => Js.Array(tuple.Elements.Select(body.Emit))),
        On<IDefaultValueOperation>(OperationKind.DefaultValue, (body, value) =>
            Witnesses.Default(body, value.Type!, value)
        ),
        On<IConversionOperation>(OperationKind.Conversion, Conversions.Emit),
        On<IBinaryOperation>(OperationKind.Binary, Operators.Binary),
        On<IUnaryOperation>(OperationKind.Unary, Operators.Unary),
        On<ISimpleAssignmentOperation>(OperationKind.SimpleAssignment, Assignments.Simple),
        On<ICompoundAssignmentOperation>(OperationKind.CompoundAssignment, Assignments.Compound),
        On<ICoalesceAssignmentOperation>(OperationKind.CoalesceAssignment, Assignments.IfNull),
        On<IDeconstructionAssignmentOperation>(OperationKind.DeconstructionAssignment, Deconstructions.Emit),
        On<IIncrementOrDecrementOperation>(OperationKind.Increment, (body, step) =>
            Assignments.Step(body, step, isValueUsed: true)
        ),
        On<IIncrementOrDecrementOperation>(OperationKind.Decrement, (body, step) =>
            Assignments.Step(body, step, isValueUsed: true)
        ),
        On<IConditionalOperation>(OperationKind.Conditional, (body, choice) =>
            Js.Conditional(body.Emit(choice.Condition), body.Emit(choice.WhenTrue), body.Emit(choice.WhenFalse!))
        ),
        On<ICoalesceOperation>(OperationKind.Coalesce, Coalesce),
        On<IConditionalAccessOperation>(OperationKind.ConditionalAccess, ConditionalAccess),
        On<IConditionalAccessInstanceOperation>(OperationKind.ConditionalAccessInstance, (body, _) =>
            body.Tested.Peek()
        ),
        On<IInterpolatedStringOperation>(OperationKind.InterpolatedString, Strings.Interpolate),
        On<IIsPatternOperation>(OperationKind.IsPattern, Patterns.Is),
        On<IIsTypeOperation>(OperationKind.IsType, TypeTests.Is),
        On<ISwitchExpressionOperation>(OperationKind.SwitchExpression, Switches.Expression),
        On<IAwaitOperation>(OperationKind.Await, Await),
        On<IThrowOperation>(OperationKind.Throw, (body, thrown) => body.Helper("throw", body.Emit(thrown.Exception!))),
    ]);

    public static IEnumerable<OperationKind> Kinds => Emitters.Keys;

    public static Js Emit(Body body, IOperation operation)
    {
        // First, since a form's own refusal says more than that of its type.
        var form = operation.ConstantValue.HasValue ? null : LibraryForms.Emit(body, operation);
        TypeRules.Check(operation.Type, operation.Syntax.GetLocation());
        if (operation.ConstantValue.HasValue)
            return Js.Literal(operation.ConstantValue.Value);
        if (form is not null)
            return form.Value;
        if (!Emitters.TryGetValue(operation.Kind, out var emit))
            throw Unsupported.Construct(operation);
        body.Record(operation.Kind);
        return emit(body, operation);
    }

    private static KeyValuePair<OperationKind, Func<Body, IOperation, Js>> On<T>(
        OperationKind kind,
        Func<Body, T, Js> emit
    ) => new(kind, (body, operation) => emit(body, (T)operation));

    private static Js Local(Body body, ILocalReferenceOperation reference) =>
        reference.IsDeclaration ? body.Declare(reference.Local)
        : reference.Local.IsRef ? body.Variable(reference.Local).Member("value")
        : body.Variable(reference.Local);

    private static Js Parameter(Body body, IParameterReferenceOperation reference) =>
        reference.Parameter switch
        {
            var parameter when body.Inlined.TryPeek(out var call) => call.Arguments[parameter.Ordinal],
            var parameter when parameter.ContainingSymbol.IsPrimaryConstructor() => PrimaryParameters.Read(
                body,
                reference
            ),
            { RefKind: RefKind.None } parameter => body.Variable(parameter),
            var parameter => body.Variable(parameter).Member("value"),
        };

    private static Js Await(Body body, IAwaitOperation wait) =>
        wait.Operation.Type.IsLibraryType("Task") || wait.Operation.Type.IsLibraryType("ValueTask")
            ? new($"await {body.Emit(wait.Operation).AtLeast(Precedence.Unary)}", Precedence.Unary)
            : throw new RefusalException(wait, "Awaiting this", LanguageAdvice.AwaitATask);

    private static Js Coalesce(Body body, ICoalesceOperation choice)
    {
        var value = body.Emit(choice.Value);
        if (choice.Value.Type?.Unwrapped() is { } type && Conversions.Changes(body, type, choice.Type!, choice))
        {
            value = Operators.Lifted(body, [(value, true)], Js.Null, held =>
                Conversions.Apply(body, held[0], type, choice.Type!, choice)
            );
        }
        return value.OrElse(body.Emit(choice.WhenNull));
    }

    // Not JavaScript's ?. because that yields undefined, and cannot guard a call to a plain function.
    private static Js ConditionalAccess(Body body, IConditionalAccessOperation access)
    {
        var steps = new List<Js>();
        var value = body.Emit(access.Operation);
        if (
            access.WhenNotNull
                is IMemberReferenceOperation { Instance: IConditionalAccessInstanceOperation }
                    and not IPropertyReferenceOperation { Property.IsIndexer: true }
            && Body.Within(body.Tested, new("$0"), () => body.Emit(access.WhenNotNull)).Code
                is ['$', '0', '.', .. var name]
            && new Js(name).IsIdentifier
        )
        {
            return Members.UndefinedAsNull(new($"{value.AsOperand}?.{name}", Precedence.Unary), access);
        }

        var tested = value.IsIdentifier ? value : body.Hold(value, steps);
        var result = Body.Within(body.Tested, tested, () => body.Emit(access.WhenNotNull));
        return Js.Sequence([.. steps, Js.Conditional(tested.IsNull(), Js.Null, result)]);
    }
}
