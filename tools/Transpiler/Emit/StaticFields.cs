using Transpiler.Output;
using Transpiler.Rules;

namespace Transpiler.Emit;

/// <summary>
/// As on .NET, a type's static fields all hold defaults until its initialisers run, in order, at the first use of any.
/// If one throws, so does each later use.
/// </summary>
internal static class StaticFields
{
    public static IEnumerable<ISymbol> Of(INamedTypeSymbol type) =>
        type.WrittenMembers().Where(member => member.IsStatic && member.IsStored());

    public static bool HasConstructor(INamedTypeSymbol type) => ConstructorOf(type) is not null;

    /// <summary>The statement that runs a static constructor before the type is used in any other way.</summary>
    public static string Trigger(Module module, INamedTypeSymbol type) =>
        HasConstructor(type) ? $"{module.Statics(type).Call().Member("ready")};" : "";

    public static string Emit(Module module, INamedTypeSymbol type)
    {
        var fields = Of(type).ToList();
        if (fields.Count == 0 && !HasConstructor(type))
            return "";

        var program = module.Program;
        var body = new Body(module);
        var values = new Js(module.Statics(type).Code + "$");
        var initialized = fields.Select(field => (Field: field, Value: program.InitializerOf(field))).ToList();

        if (!HasConstructor(type) && initialized.TrueForAll(field => IsSelfContained(program, field.Value)))
        {
            var all = body.WithDeclarations(() =>
            {
                var starts = initialized.Select(field =>
                    (
                        MemberNames.Storage(field.Field),
                        field.Value is null ? Constructors.DefaultOf(body, field.Field) : body.Emit(field.Value)
                    )
                );
                return $"return {values} ??= {Js.Object(starts)};";
            });
            return Declaration(module, type, all);
        }

        // Only the program's own code can see a field before it is set.
        var isObserved =
            HasConstructor(type)
            || initialized.Exists(field => field.Value is not null && MayLookBack(program, field.Value, field.Field));
        var defaults = initialized
            .Where(field => isObserved || field.Value is null)
            .Select(field => (MemberNames.Storage(field.Field), Constructors.DefaultOf(body, field.Field)));
        var steps = Js.Lines([
            .. initialized
                .Where(field => field.Value is not null)
                .Select(field =>
                    Statements.Guarded(body, field.Field.Initializer()!, () =>
                        $"{values.Member(MemberNames.Storage(field.Field)).Assign(body.Emit(field.Value!))};"
                    )
                ),
            ConstructorOf(type) is { } constructor
                ? $"{Functions.Arrow(body, constructor, program.BodyOf(constructor)!).Call()};"
                : "",
        ]);
        if (
            HasConstructor(type)
            || initialized.Exists(field => field.Value is not null && MayThrow(program, field.Value))
        )
        {
            var failed = body.Helper("failedStatics", Js.Literal(type.ReflectedName()), new Js("error"));
            steps = $"try {Js.Block(steps)} catch (error) {Js.Block($"{values.Assign(failed)};")}";
        }

        var code = Js.Lines([
            $"if ({values}) return {values};",
            $"{values.Assign(Js.Object(defaults))};",
            steps,
            $"return {values};",
        ]);
        return Declaration(module, type, code);
    }

    private static string Declaration(Module module, INamedTypeSymbol type, string code) =>
        $"let {module.Statics(type)}$;\nexport function {module.Statics(type)}() {Js.Block(code)}";

    /// <summary>
    /// Whether an initialiser neither throws nor reads a static field: those reads count as throwing.
    /// </summary>
    private static bool IsSelfContained(TranslatedProgram program, IOperation? value) =>
        value is null || !MayThrow(program, value);

    private static IMethodSymbol? ConstructorOf(INamedTypeSymbol type) =>
        type.StaticConstructors.FirstOrDefault(constructor => !constructor.IsImplicitlyDeclared);

    private static string ReflectedName(this INamedTypeSymbol type) =>
        type.ContainingType is not null || type.ContainingNamespace.IsGlobalNamespace
            ? type.MetadataName
            : $"{type.ContainingNamespace}.{type.MetadataName}";

    /// <summary>
    /// The operations that run with an initialiser, which those inside its lambdas do only when called.
    /// </summary>
    private static IEnumerable<IOperation> Evaluated(IOperation value) =>
        value.ConstantValue.HasValue || value is IAnonymousFunctionOperation
            ? []
            : value.ChildOperations.SelectMany(Evaluated).Prepend(value);

    private static bool MayLookBack(TranslatedProgram program, IOperation value, ISymbol field) =>
        Evaluated(value)
            .Any(part =>
                IsCall(program, part)
                || part is IMemberReferenceOperation { Member.IsStatic: true } read && !IsEarlier(read.Member, field)
            );

    private static bool IsEarlier(ISymbol member, ISymbol field) =>
        !member.IsFromSource()
        || Of(field.ContainingType)
            .TakeWhile(other => !other.Is(field))
            .Contains(member, SymbolEqualityComparer.Default);

    private static bool IsCall(TranslatedProgram program, IOperation part) =>
        part switch
        {
            IInvocationOperation call => !call.IsImplicit || call.TargetMethod.IsOwnCode(),
            IObjectCreationOperation { Constructor: { } constructor } => constructor.IsFromSource()
                && !constructor.ContainingType.IsExternal()
                && !PlainObjects.IsWrittenInPlace(program, constructor),
            IPropertyReferenceOperation read => read.Property.IsOwnCode() && !Members.IsSlot(read.Property),
            IBinaryOperation binary => binary.OperatorMethod.IsOwnCode(),
            IUnaryOperation unary => unary.OperatorMethod.IsOwnCode(),
            _ => part is ISpreadOperation
                || part is IConversionOperation conversion && conversion.OperatorMethod.IsOwnCode(),
        };

    private static bool MayThrow(TranslatedProgram program, IOperation value) =>
        Evaluated(value)
            .Any(part =>
                IsCall(program, part)
                || part switch
                {
                    IInvocationOperation add => add.TargetMethod.ContainingType.Name == "Dictionary",
                    IBinaryOperation binary => binary.IsChecked
                        || binary.OperatorKind is BinaryOperatorKind.Divide or BinaryOperatorKind.Remainder
                            && binary.Type.Primitive() != SpecialType.System_Double,
                    IConversionOperation cast => !cast.IsImplicit,
                    IArrayCreationOperation array => !array.DimensionSizes[0].ConstantValue.HasValue,
                    IMemberReferenceOperation read => read.Instance is null
                        ? read.Member.IsOwnCode() && read is not IMethodReferenceOperation
                        : read.Instance is not IInstanceReferenceOperation,
                    _ => part
                        is IThrowOperation
                            or IArrayElementReferenceOperation
                            or IImplicitIndexerReferenceOperation
                            or ISwitchExpressionOperation,
                }
            );
}
