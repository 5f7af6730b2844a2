using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Transpiler.Checks;
using Transpiler.Output;
using Transpiler.Rules;

namespace Transpiler.Emit;

internal static class Loops
{
    public static string Emit(Body body, ILoopOperation loop) =>
        loop switch
        {
            IForEachLoopOperation each => ForEach(body, each),
            IForLoopOperation counted => For(body, counted),
            IWhileLoopOperation { ConditionIsTop: false } repeated => Do(body, repeated),
            _ => While(body, (IWhileLoopOperation)loop),
        };

    private static string While(Body body, IWhileLoopOperation loop)
    {
        if (loop.Locals.IsEmpty)
            return $"while ({body.Emit(loop.Condition!).Code}) {Statements.Nested(body, loop.Body)}";

        // Variables that the condition declares are new in each round.
        var exit = body.WithDeclarations(() => $"if ({body.Emit(loop.Condition!).Not()}) break;");
        return $"while (true) {Js.Block(Js.Lines([exit, Statements.EmitContents(body, loop.Body)]))}";
    }

    private static string Do(Body body, IWhileLoopOperation loop)
    {
        CheckNotCaptured(loop, loop.Locals);
        return $"do {Statements.Nested(body, loop.Body)} while ({body.Emit(loop.Condition!).Code});";
    }

    /// <summary>The variables of these conditions are declared once, where C# has new ones in each round.</summary>
    private static void CheckNotCaptured(ILoopOperation loop, IReadOnlyList<ILocalSymbol> variables)
    {
        var captured =
            variables.Count == 0
                ? null
                : loop.Descendants()
                    .Where(step => step is IAnonymousFunctionOperation or ILocalFunctionOperation)
                    .SelectMany(function => function.Descendants().OfType<ILocalReferenceOperation>())
                    .FirstOrDefault(use => variables.Contains(use.Local, SymbolEqualityComparer.Default));
        if (captured is not null)
        {
            throw new RefusalException(
                captured,
                "Capturing a variable of a loop's condition",
                LanguageAdvice.CopyInLoop
            );
        }
    }

    // The variable is declared outside: C# closures share it, where JavaScript's 'for (let' would copy it.
    private static string For(Body body, IForLoopOperation loop)
    {
        CheckNotCaptured(loop, loop.ConditionLocals);
        var before = loop.Before.Select(statement => Statements.EmitContents(body, statement)).ToList();
        var condition = loop.Condition is null ? "" : body.Emit(loop.Condition).Code;
        var steps = loop.AtLoopBottom.Select(step =>
            Statements.ForEffect(body, ((IExpressionStatementOperation)step).Operation)
        );
        return Js.Lines([
            .. before,
            $"for (; {condition}; {string.Join(", ", steps)}) {Statements.Nested(body, loop.Body)}",
        ]);
    }

    private static string ForEach(Body body, IForEachLoopOperation loop)
    {
        var source = loop.Collection.WithoutImplicitConversion();
        if (source.Type is { } type && type.IsFromSource() && !type.IsExternal() && !IsEnumerable(type))
            throw new RefusalException(source, $"Enumerating a '{type}'", LanguageAdvice.ImplementEnumerable);

        var items = Enumerations.Of(body, source);
        var (variable, first) = Item(body, loop);
        var keyword = loop.IsAsynchronous ? "for await" : "for";
        var statements = Js.Lines([first, Statements.EmitContents(body, loop.Body)]);
        return $"{keyword} (const {variable} of {items}) {Js.Block(statements)}";
    }

    private static bool IsEnumerable(ITypeSymbol type) =>
        type is ITypeParameterSymbol
        || type.AllInterfaces.Any(own =>
            own.OriginalDefinition.SpecialType == SpecialType.System_Collections_Generic_IEnumerable_T
        );

    /// <summary>What takes each item, and the statement that converts it or takes it apart, if it needs one.</summary>
    private static (Js Variable, string First) Item(Body body, IForEachLoopOperation loop)
    {
        var syntax = (CommonForEachStatementSyntax)loop.Syntax;
        var source = loop.Collection.WithoutImplicitConversion().Type!;

        // The enumerators of a Regex's collections are untyped, though what they give is known.
        var element =
            source.Name is "MatchCollection" or "GroupCollection" && !source.IsFromSource()
                ? Enumerations.ElementOf(source)!
                : loop.SemanticModel.GetForEachStatementInfo(syntax).ElementType!;
        var target = loop.LoopControlVariable;
        if (target is IVariableDeclaratorOperation { Symbol: var local })
        {
            TypeRules.Check(local.Type, local.Locations[0]);
            if (!Conversions.Changes(body, element, local.Type, target))
                return (body.Variable(local), "");
        }
        else if (Deconstructions.IsDirect(target, element))
        {
            return (Deconstructions.Pattern(target, part => body.Variable(part.Local)), "");
        }

        var item = body.UniqueName();
        var first = body.WithDeclarations(() =>
        {
            if (target is IVariableDeclaratorOperation { Symbol: var converted })
            {
                var value = Conversions.Apply(body, item, element, converted.Type, target);
                return $"const {body.Variable(converted).Assign(value)};";
            }

            var info = loop.SemanticModel.GetDeconstructionInfo((ForEachVariableStatementSyntax)syntax);
            return $"{Deconstructions.Assign(body, target, () => item, element, info).Code};";
        });
        return (item, first);
    }
}
