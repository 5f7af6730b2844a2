using Transpiler.Checks;
using Transpiler.Output;

namespace Transpiler.Emit;

/// <summary>Emits the parameters and bodies of methods, lambdas and local functions.</summary>
internal static class Functions
{
    /// <summary>
    /// The word before a function that awaits. An iterator only hands out its generator, so it has none.
    /// </summary>
    public static string Modifier(IMethodSymbol method) => method.IsAsync && !IsIterator(method) ? "async " : "";

    public static string Parameters(Body body, IMethodSymbol method, params IEnumerable<Js> leading) =>
        string.Join(
            ", ",
            [.. leading, .. method.Parameters.Select(body.Variable), .. Witnesses.Parameters(body, method)]
        );

    public static string EmitBody(Body body, IMethodSymbol method, IBlockOperation block, string first = "")
    {
        var code = Statements.EmitContents(body, block);
        if (!IsIterator(method))
            return Js.Block(Js.Lines([first, code]));

        // Each enumeration starts afresh, with its own copy of the arguments.
        var parameters = method.Parameters.Select(body.Variable).ToList();
        var generator = new Js(
            $"{(method.IsAsync ? "async " : "")}function* ({string.Join(", ", parameters)}) {Js.Block(code)}"
        )
            .Member("bind")
            .Call([new("this"), .. parameters]);
        var result = method.ReturnType.Name switch
        {
            "IEnumerator" => body.Helper("enumerator", generator.Call()),
            "IAsyncEnumerable" => body.Helper("asyncSequence", generator),
            _ => body.Helper("sequence", generator),
        };
        return Js.Block(Js.Lines([first, $"return {result};"]));
    }

    public static Js Arrow(Body body, IMethodSymbol method, IBlockOperation block)
    {
        DeclarationRules.CheckSignature(method);
        var parameters = Parameters(body, method);
        return new($"{Modifier(method)}({parameters}) => {EmitBody(body, method, block)}", Precedence.Assignment);
    }

    private static bool IsIterator(IMethodSymbol method) => (method.PartialImplementationPart ?? method).IsIterator;
}
