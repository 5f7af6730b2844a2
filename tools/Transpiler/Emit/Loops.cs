using Transpiler.Output;
using Transpiler.Rules;

namespace Transpiler.Emit;

internal static class Loops
{
    public static string Emit(Body body, ILoopOperation loop) => loop switch
    {
        IForEachLoopOperation { IsAsynchronous: false } each => ForEach(body, each),
        IForLoopOperation counted => For(body, counted),
        IWhileLoopOperation { ConditionIsTop: true } conditional => While(body, conditional),
        _ => throw new RefusalException(loop, "This kind of loop", "Use while, for or foreach."),
    };

    /// <summary>Something that JavaScript iterates as .NET enumerates the source.</summary>
    public static Js Iterable(Body body, IOperation source) =>
        source.Type.Primitive() == SpecialType.System_String ? body.Helper("chars", body.Emit(source)) : body.Emit(source);

    private static string While(Body body, IWhileLoopOperation loop)
    {
        if (loop.Locals.IsEmpty)
            return $"while ({body.Emit(loop.Condition!).Code}) {Statements.Nested(body, loop.Body)}";

        // Variables that the condition declares are new in each round.
        var exit = body.WithDeclarations(() => $"if ({body.Emit(loop.Condition!).Not()}) break;");
        return $"while (true) {Js.Block(Declarations.Join([exit, Statements.EmitContents(body, loop.Body)]))}";
    }

    // The variable is declared outside: C# closures share it, where JavaScript's 'for (let' would copy it.
    private static string For(Body body, IForLoopOperation loop)
    {
        if (!loop.ConditionLocals.IsEmpty)
            throw new RefusalException(loop.Condition!, "Declaring a variable in the condition of a for loop", "Use a while loop.");
        var before = loop.Before.Select(statement => Statements.EmitContents(body, statement)).ToList();
        var condition = loop.Condition is null ? "" : body.Emit(loop.Condition).Code;
        var steps = loop.AtLoopBottom.Select(step => Statements.ForEffect(body, ((IExpressionStatementOperation)step).Operation));
        return Declarations.Join([.. before, $"for (; {condition}; {string.Join(", ", steps)}) {Statements.Nested(body, loop.Body)}"]);
    }

    private static string ForEach(Body body, IForEachLoopOperation loop)
    {
        var source = loop.Collection.WithoutImplicitConversion();
        if (source.Type is { } type && type.IsFromSource() && !type.IsExternal() && type is not ITypeParameterSymbol)
            throw new RefusalException(source, "Enumerating a type of your own", "Give it a method that returns IEnumerable<T>.");
        var info = Microsoft.CodeAnalysis.CSharp.CSharpExtensions.GetForEachStatementInfo(
            loop.SemanticModel, (Microsoft.CodeAnalysis.CSharp.Syntax.CommonForEachStatementSyntax)loop.Syntax);
        if (!info.ElementConversion.IsIdentity)
            throw new RefusalException(loop.LoopControlVariable, "A foreach variable of another type than the elements", "Use 'var'.");

        var items = Iterable(body, source);
        if (source.Type?.Name is "List" or "Dictionary" or "HashSet")
            items = body.Helper("unchanged", items);
        var variable = loop.LoopControlVariable is IVariableDeclaratorOperation single
            ? body.Variable(single.Symbol)
            : Assignments.Destructuring(loop.LoopControlVariable, info.ElementType, local => body.Variable(local.Local));
        return $"for (const {variable} of {items}) {Statements.Nested(body, loop.Body)}";
    }
}
