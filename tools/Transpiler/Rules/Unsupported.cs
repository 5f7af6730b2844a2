namespace Transpiler.Rules;

/// <summary>What to write in place of the constructs that have no translation.</summary>
internal static class Unsupported
{
    public static RefusalException Construct(IOperation operation)
    {
        var (what, instead) = operation.Kind switch
        {
            OperationKind.Switch => ("A switch statement", "Use a switch expression, or if and else."),
            OperationKind.Using or OperationKind.UsingDeclaration => ("'using'", "Use try and finally."),
            OperationKind.Lock => ("'lock'", "JavaScript has one thread, so remove it."),
            OperationKind.Labeled => ("A label", "Use a loop, or return early."),
            OperationKind.TupleBinary => ("Comparing tuples", "Compare their elements."),
            OperationKind.ListPattern => ("A list pattern", "Test the length and the elements."),
            OperationKind.TranslatedQuery => ("Query syntax", "Call the LINQ methods."),
            OperationKind.TypeParameterObjectCreation => ("'new T()'", "Generics are erased: take a Func<T>."),
            _ => ($"The construct '{operation.Kind}'", "Rewrite it with the constructs in docs/csharp-subset.md."),
        };
        return new(operation, what, instead);
    }
}
