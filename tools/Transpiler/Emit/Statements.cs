using Transpiler.Checks;
using Transpiler.Output;
using Transpiler.Rules;

namespace Transpiler.Emit;

internal static class Statements
{
    private static readonly Dictionary<OperationKind, Func<Body, IOperation, string>> Emitters = new([
        On<IBlockOperation>(OperationKind.Block, Nested),
        On<IEmptyOperation>(OperationKind.Empty, (_, _) => ""),
        On<IVariableDeclarationGroupOperation>(OperationKind.VariableDeclarationGroup, Variables),
        On<IExpressionStatementOperation>(OperationKind.ExpressionStatement, (body, step) =>
            Discarded(body, step.Operation)
        ),
        On<IConditionalOperation>(OperationKind.Conditional, If),
        On<ISwitchOperation>(OperationKind.Switch, Switches.Statement),
        On<ILoopOperation>(OperationKind.Loop, Loops.Emit),
        On<IBranchOperation>(OperationKind.Branch, Branch),
        On<IReturnOperation>(OperationKind.Return, Return),
        On<IReturnOperation>(OperationKind.YieldReturn, (body, step) => $"yield {body.Emit(step.ReturnedValue!)};"),
        On<IReturnOperation>(OperationKind.YieldBreak, (_, _) => "return;"),
        On<IThrowOperation>(OperationKind.Throw, Throw),
        On<ITryOperation>(OperationKind.Try, Handlers.Try),
        On<IUsingOperation>(OperationKind.Using, Handlers.Using),
        On<ILockOperation>(OperationKind.Lock, Lock),
        On<ILocalFunctionOperation>(OperationKind.LocalFunction, LocalFunction),
    ]);

    public static IEnumerable<OperationKind> Kinds => Emitters.Keys.Append(OperationKind.UsingDeclaration);

    /// <summary>
    /// The statements of a block without its braces. Local functions come first, since C# may call them before their
    /// declaration.
    /// </summary>
    public static string EmitContents(Body body, IOperation operation)
    {
        if (operation is not IBlockOperation block)
            return Emit(body, operation);
        var early = body.Hoist(UsedEarly(block));
        return Js.Lines([
            early,
            InOrder(body, [.. block.Operations.OrderBy(step => step is not ILocalFunctionOperation)]),
        ]);
    }

    public static string Emit(Body body, IOperation operation) => Guarded(body, operation.Syntax, () =>
        {
            if (!Emitters.TryGetValue(operation.Kind, out var emit))
                throw Unsupported.Construct(operation);
            body.Record(operation.Kind);
            return emit(body, operation);
        });

    public static string Nested(Body body, IOperation operation) => Js.Block(EmitContents(body, operation));

    public static string Guarded(Body body, SyntaxNode syntax, Func<string> emit) =>
        body.Module.Program.Attempt(() =>
            body.WithDeclarations(() => emit() is { Length: > 0 } code ? SourceMap.Mark(syntax) + code : "")
        );

    public static Js ForEffect(Body body, IOperation operation) =>
        operation is IIncrementOrDecrementOperation step
            ? Assignments.Step(body, step, isValueUsed: false)
            : body.Emit(operation);

    public static string Variable(Body body, IVariableDeclaratorOperation declarator)
    {
        var local = declarator.Symbol;
        TypeRules.Check(local.Type, declarator.Syntax.GetLocation());
        var variable = body.Variable(local);
        var declaration = body.IsHoisted(local) ? "" : $"let {variable};";
        if (declarator.GetVariableInitializer()?.Value is not { } value)
            return declaration;

        var steps = new List<Js>();
        var initial = local.IsRef ? new Places(body, steps).Receiver(value) : body.Emit(value);
        var assignment = variable.Assign(Js.Sequence([.. steps, initial]));

        // JavaScript has no variable until its initialiser is done, and C# may assign to it from there.
        var isUsedEarly = value
            .Descendants()
            .SelectMany(Effects.Targets)
            .Any(target => local.Is((target as ILocalReferenceOperation)?.Local));
        return isUsedEarly || body.IsHoisted(local) ? Js.Lines([declaration, $"{assignment};"]) : $"let {assignment};";
    }

    private static KeyValuePair<OperationKind, Func<Body, IOperation, string>> On<T>(
        OperationKind kind,
        Func<Body, T, string> emit
    ) => new(kind, (body, operation) => emit(body, (T)operation));

    /// <summary>A using declaration guards the statements that follow it.</summary>
    private static string InOrder(Body body, List<IOperation> statements)
    {
        var guard = statements.FindIndex(step => step is IUsingDeclarationOperation);
        var before = Js.Lines(statements.Take(guard < 0 ? statements.Count : guard).Select(step => Emit(body, step)));
        if (guard < 0)
            return before;

        var declaration = (IUsingDeclarationOperation)statements[guard];
        body.Record(declaration.Kind);
        var rest = Guarded(body, declaration.Syntax, () =>
            Handlers.Disposing(body, declaration.DeclarationGroup, declaration.IsAsynchronous, () =>
                InOrder(body, statements[(guard + 1)..])
            )
        );
        return Js.Lines([before, rest]);
    }

    /// <summary>
    /// The variables that a local function could use before, or outside, the place where they are declared.
    /// </summary>
    private static IEnumerable<ILocalSymbol> UsedEarly(IBlockOperation block)
    {
        var functions = block.Operations.OfType<ILocalFunctionOperation>().ToList();
        if (functions.Count == 0)
            return [];
        bool MayCall(IOperation step) =>
            ((step as IInvocationOperation)?.TargetMethod ?? (step as IMethodReferenceOperation)?.Method) is { } method
            && functions.Exists(function => function.Symbol.Is(method.OriginalDefinition));

        var first = block
            .Operations.Except(functions)
            .FirstOrDefault(step => step is IUsingDeclarationOperation || step.Descendants().Any(MayCall));
        var captured = functions
            .SelectMany(function => function.Descendants())
            .OfType<ILocalReferenceOperation>()
            .Select(use => use.Local);
        return block.Locals.Where(local =>
            local.Locations[0].SourceSpan.Start >= first?.Syntax.SpanStart
            && captured.Contains(local, SymbolEqualityComparer.Default)
        );
    }

    private static string Discarded(Body body, IOperation operation)
    {
        var code = ForEffect(body, operation).Code;
        return code.StartsWith('{') ? $"({code});" : $"{code};";
    }

    private static string Variables(Body body, IVariableDeclarationGroupOperation group) =>
        Js.Lines(
            group
                .Declarations.SelectMany(declaration => declaration.Declarators)
                .Select(declarator => Variable(body, declarator))
        );

    private static string If(Body body, IConditionalOperation branch) =>
        $"if ({body.Emit(branch.Condition).Code}) {Nested(body, branch.WhenTrue)}"
        + branch.WhenFalse switch
        {
            null => "",
            IConditionalOperation next => $" else {If(body, next)}",
            var otherwise => $" else {Nested(body, otherwise)}",
        };

    private static string Branch(Body body, IBranchOperation branch) =>
        branch.BranchKind switch
        {
            BranchKind.Break => "break;",
            BranchKind.Continue => "continue;",
            _ => throw Unsupported.Construct(branch),
        };

    private static string Return(Body body, IReturnOperation exit) =>
        exit.ReturnedValue is { } value ? $"return {body.Emit(value)};"
        : exit.IsImplicit ? ""
        : "return;";

    private static string Throw(Body body, IThrowOperation thrown) =>
        $"throw {(thrown.Exception is { } error ? body.Emit(error) : body.Caught.Peek())};";

    // JavaScript has one thread, and nothing can be awaited in a lock, so it is never contended.
    private static string Lock(Body body, ILockOperation locked) =>
        Js.Lines([Discarded(body, locked.LockedValue), Nested(body, locked.Body)]);

    private static string LocalFunction(Body body, ILocalFunctionOperation function)
    {
        DeclarationRules.CheckAttributes(function.Symbol);
        var name = body.Variable(function.Symbol);
        return $"const {name.Assign(Functions.Arrow(body, function.Symbol, function.Body!))};";
    }
}
