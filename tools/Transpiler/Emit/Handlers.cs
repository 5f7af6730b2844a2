using Transpiler.Checks;
using Transpiler.Output;
using Transpiler.Rules;

namespace Transpiler.Emit;

/// <summary>Emits try, catch and finally, and 'using'.</summary>
internal static class Handlers
{
    public static string Try(Body body, ITryOperation attempt)
    {
        var code = $"try {Statements.Nested(body, attempt.Body)}";
        if (attempt.Catches.Length > 0)
        {
            var error = body.UniqueName();
            var handlers = attempt
                .Catches.Reverse()
                .Aggregate($"throw {error};", (otherwise, clause) => Catch(body, clause, error, otherwise));
            code += $" catch ({error}) {Js.Block(handlers)}";
        }

        return attempt.Finally is null ? code : $"{code} finally {Statements.Nested(body, attempt.Finally)}";
    }

    public static string Using(Body body, IUsingOperation scope) =>
        Disposing(body, scope.Resources, scope.IsAsynchronous, () => Statements.EmitContents(body, scope.Body));

    /// <summary>
    /// Acquires the resources, and disposes of them in reverse order when the guarded statements end.
    /// </summary>
    public static string Disposing(Body body, IOperation resources, bool isAsync, Func<string> guarded)
    {
        string Guard(string acquire, Js resource, ITypeSymbol? type, Func<string> inner) =>
            $"{acquire}\ntry {Js.Block(inner())} finally {Js.Block(Dispose(body, resource, type, isAsync, resources))}";

        if (resources is not IVariableDeclarationGroupOperation group)
        {
            var held = body.Temporary();
            var resource = resources.WithoutImplicitConversion();
            return Guard($"{held.Assign(body.Emit(resource))};", held, resource.Type, guarded);
        }

        string From(List<IVariableDeclaratorOperation> rest) =>
            rest is [var first, .. var others]
                ? Guard(Statements.Variable(body, first), body.Variable(first.Symbol), first.Symbol.Type, () =>
                    From(others)
                )
                : guarded();

        return From([.. group.Declarations.SelectMany(declaration => declaration.Declarators)]);
    }

    private static string Dispose(Body body, Js resource, ITypeSymbol? type, bool isAsync, IOperation at)
    {
        if (type is null)
            return "";

        var name = isAsync ? "DisposeAsync" : "Dispose";
        var contract = body.Module.Program.Compilation.GetTypeByMetadataName(
            isAsync ? "System.IAsyncDisposable" : "System.IDisposable"
        )!;
        var required = contract.GetMembers(name)[0];
        var isLibrary =
            type.IsLibraryType("IEnumerator") || type.IsLibraryType("Enumerator") || type is ITypeParameterSymbol;
        var method = isLibrary
            ? required
            : type.Unwrapped().FindImplementationForInterfaceMember(required)
                ?? type.GetMembers(name).FirstOrDefault()
                ?? required;
        var call =
            type is ITypeParameterSymbol parameter && Witnesses.NeedsDispatch(body, required)
                ? Witnesses.Implementation(body, parameter, required, at).Call(resource)
                : Calls.Member(
                    body,
                    method.IsFree()
                    || !type.IsFromSource()
                    || !type.AllInterfaces.Contains(contract, SymbolEqualityComparer.Default)
                        ? method
                        : required,
                    resource,
                    [],
                    at
                );
        return $"if ({resource.IsNotNull()}) {(isAsync ? "await " : "")}{call.AtLeast(Precedence.Unary)};";
    }

    private static string Catch(Body body, ICatchClauseOperation clause, Js error, string otherwise)
    {
        TypeRules.Check(clause.ExceptionType, clause.Syntax.GetLocation());
        var local = (clause.ExceptionDeclarationOrExpression as IVariableDeclaratorOperation)?.Symbol;
        var variable = local is null ? "" : $"let {body.Variable(local).Assign(error)};";

        // 'Exception' also catches what JavaScript itself throws.
        var catchesAll =
            clause.ExceptionType.IsLibraryType("Exception")
            || clause.ExceptionType.SpecialType == SpecialType.System_Object;
        var test = catchesAll ? Js.True : TypeTests.HasType(body, error, null, clause.ExceptionType, clause);
        if (clause.Filter is { } filter)
            test = test.And(Filter(body, filter, (ITryOperation)clause.Parent!));

        var handler = Body.Within(body.Caught, error, () => Statements.EmitContents(body, clause.Handler));
        if (test == Js.True)
            return Js.Lines([variable, handler]);
        return clause.Filter is null
            ? $"if ({test.Code}) {Js.Block(Js.Lines([variable, handler]))} else {Js.Block(otherwise)}"
            : Js.Lines([variable, $"if ({test.Code}) {Js.Block(handler)} else {Js.Block(otherwise)}"]);
    }

    /// <summary>
    /// .NET runs a filter before the finally blocks inside its try, and JavaScript can only do so after.
    /// </summary>
    private static Js Filter(Body body, IOperation filter, ITryOperation attempt)
    {
        var effects = body.Module.Program.Effects;
        var isOrderSeen = effects.MayWrite(filter) || effects.MayReadState(filter) || ReadsWhatUnwindingWrites(filter);
        if (isOrderSeen && effects.MayUnwind(attempt.Body))
        {
            throw new RefusalException(
                filter,
                "A filter that could tell whether a finally block has run",
                LanguageAdvice.TestInCatch
            );
        }
        return body.Helper(
            "passes",
            new Js($"() => {body.Emit(filter).AtLeast(Precedence.Unary)}", Precedence.Assignment)
        );
    }

    private static bool ReadsWhatUnwindingWrites(IOperation filter)
    {
        static ISymbol? VariableOf(IOperation use) =>
            (use as ILocalReferenceOperation)?.Local ?? (ISymbol?)(use as IParameterReferenceOperation)?.Parameter;

        var member = filter;
        while (member.Parent is not null)
            member = member.Parent;
        var written = member
            .Descendants()
            .Select(step =>
                step is IAnonymousFunctionOperation or ILocalFunctionOperation ? step : (step as ITryOperation)?.Finally
            )
            .Where(code =>
                code is not null && !code.Syntax.Span.Contains(filter.Syntax.Span) || code is IBlockOperation
            )
            .SelectMany(code => code.Descendants().SelectMany(Effects.Targets))
            .Select(target => VariableOf(Effects.VariableOf(target)))
            .ToHashSet(SymbolEqualityComparer.Default);
        return filter
            .DescendantsAndSelf()
            .Select(VariableOf)
            .Any(variable => variable is not null && written.Contains(variable));
    }
}
