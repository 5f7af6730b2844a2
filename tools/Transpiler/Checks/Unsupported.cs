using Transpiler.Rules;

namespace Transpiler.Checks;

/// <summary>What to write in place of the constructs that have no translation.</summary>
internal static class Unsupported
{
    public static RefusalException Construct(IOperation operation)
    {
        var (what, instead) = operation.Kind switch
        {
            OperationKind.Labeled or OperationKind.Branch => ("'goto'", LanguageAdvice.UseLoop),
            _ => ($"The construct '{operation.Syntax.ToString().Split('\n')[0].Trim()}'", LanguageAdvice.UseSafeCode),
        };
        return new(operation, what, instead);
    }
}
