using Transpiler.Output;
using Transpiler.Rules;

namespace Transpiler.Emit;

internal static class Statements
{
    private static readonly Dictionary<OperationKind, Func<Body, IOperation, string>> Emitters = new()
    {
        [OperationKind.Block] = Nested,
        [OperationKind.VariableDeclarationGroup] = (body, operation) => Variables(body, (IVariableDeclarationGroupOperation)operation),
        [OperationKind.ExpressionStatement] = (body, operation) => Discarded(body, ((IExpressionStatementOperation)operation).Operation),
        [OperationKind.Conditional] = (body, operation) => If(body, (IConditionalOperation)operation),
        [OperationKind.Loop] = (body, operation) => Loops.Emit(body, (ILoopOperation)operation),
        [OperationKind.Branch] = (_, operation) => Branch((IBranchOperation)operation),
        [OperationKind.Return] = (body, operation) => ((IReturnOperation)operation).ReturnedValue is { } value ? $"return {body.Emit(value)};" : operation.IsImplicit ? "" : "return;",
        [OperationKind.YieldReturn] = (body, operation) => $"yield {body.Emit(((IReturnOperation)operation).ReturnedValue!)};",
        [OperationKind.YieldBreak] = (_, _) => "return;",
        [OperationKind.Throw] = (body, operation) => $"throw {(((IThrowOperation)operation).Exception is { } thrown ? body.Emit(thrown) : body.Caught.Peek())};",
        [OperationKind.Try] = (body, operation) => Try(body, (ITryOperation)operation),
        [OperationKind.LocalFunction] = (body, operation) => LocalFunction(body, (ILocalFunctionOperation)operation),
    };

    public static IEnumerable<OperationKind> Kinds => Emitters.Keys;

    /// <summary>The statements of a block without its braces. Local functions come first, since C# may call them before their declaration.</summary>
    public static string EmitContents(Body body, IOperation operation) => operation is IBlockOperation block
        ? Declarations.Join(block.Operations.OrderBy(statement => statement is not ILocalFunctionOperation).Select(statement => Emit(body, statement)))
        : Emit(body, operation);

    public static string Nested(Body body, IOperation operation) => Js.Block(EmitContents(body, operation));

    public static string Guarded(Body body, SyntaxNode syntax, Func<string> emit) =>
        body.Module.Program.Attempt(() => body.WithDeclarations(() => emit() is { Length: > 0 } code ? SourceMap.Mark(syntax) + code : ""));

    public static Js ForEffect(Body body, IOperation operation) =>
        operation is IIncrementOrDecrementOperation step ? Assignments.Step(body, step, isValueUsed: false) : body.Emit(operation);

    private static string Emit(Body body, IOperation operation) => Guarded(body, operation.Syntax, () =>
    {
        if (!Emitters.TryGetValue(operation.Kind, out var emit))
            throw Unsupported.Construct(operation);
        body.Record(operation.Kind);
        return emit(body, operation);
    });

    private static string Discarded(Body body, IOperation operation)
    {
        var code = ForEffect(body, operation).Code;
        return code.StartsWith('{') ? $"({code});" : $"{code};";
    }

    private static string Variables(Body body, IVariableDeclarationGroupOperation group) =>
        Declarations.Join(group.Declarations.SelectMany(declaration => declaration.Declarators).Select(declarator =>
        {
            if (declarator.Symbol.IsRef)
                throw new RefusalException(declarator, "A ref local", "Use the variable itself.");
            TypeRules.Check(declarator.Symbol.Type, declarator.Syntax.GetLocation());
            var variable = body.Variable(declarator.Symbol);
            return $"let {(declarator.GetVariableInitializer() is { } initializer ? variable.Assign(body.Emit(initializer.Value)) : variable)};";
        }));

    private static string If(Body body, IConditionalOperation branch) =>
        $"if ({body.Emit(branch.Condition).Code}) {Nested(body, branch.WhenTrue)}" + branch.WhenFalse switch
        {
            null => "",
            IConditionalOperation next => $" else {If(body, next)}",
            var otherwise => $" else {Nested(body, otherwise)}",
        };

    private static string Branch(IBranchOperation branch) => branch.BranchKind switch
    {
        BranchKind.Break => "break;",
        BranchKind.Continue => "continue;",
        _ => throw new RefusalException(branch, "'goto'", "Use a loop, or return early."),
    };

    private static string LocalFunction(Body body, ILocalFunctionOperation function) =>
        $"const {body.Variable(function.Symbol).Assign(Functions.Arrow(body, function.Symbol, function.Body!))};";

    private static string Try(Body body, ITryOperation attempt)
    {
        var code = $"try {Nested(body, attempt.Body)}";
        if (attempt.Catches.Length > 0)
        {
            var error = body.UniqueName();
            var handlers = attempt.Catches.Reverse().Aggregate($"throw {error};", (otherwise, clause) => Catch(body, clause, error, otherwise));
            code += $" catch ({error}) {Js.Block(handlers)}";
        }

        return attempt.Finally is null ? code : $"{code} finally {Nested(body, attempt.Finally)}";
    }

    private static string Catch(Body body, ICatchClauseOperation clause, Js error, string otherwise)
    {
        if (clause.Filter is not null)
            throw new RefusalException(clause.Filter, "An exception filter", "Test inside the catch block, and rethrow.");
        TypeRules.Check(clause.ExceptionType, clause.Syntax.GetLocation());
        var variable = clause.ExceptionDeclarationOrExpression is IVariableDeclaratorOperation declared ? $"let {body.Variable(declared.Symbol).Assign(error)};" : "";
        var handler = Declarations.Join([variable, Body.Within(body.Caught, error, () => EmitContents(body, clause.Handler))]);

        // 'Exception' also catches what JavaScript itself throws.
        return clause.ExceptionType.IsLibraryType("Exception") || clause.ExceptionType.SpecialType == SpecialType.System_Object
            ? handler
            : $"if ({error} instanceof {body.Module.ClassOf(clause.ExceptionType)}) {Js.Block(handler)} else {Js.Block(otherwise)}";
    }
}
