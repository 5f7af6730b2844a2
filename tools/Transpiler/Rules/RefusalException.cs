namespace Transpiler.Rules;

/// <summary>Thrown at C# that would not behave in JavaScript as it does on .NET.</summary>
internal sealed class RefusalException(Location location, string what, string instead) : Exception($"{what} is not supported. {instead}")
{
    public RefusalException(IOperation operation, string what, string instead)
        : this(operation.Syntax.GetLocation(), what, instead)
    {
    }

    public RefusalException(ISymbol symbol, string what, string instead)
        : this(symbol.Locations[0], what, instead)
    {
    }

    public string InMSBuildFormat()
    {
        var span = location.GetLineSpan();
        return $"{span.Path}({span.StartLinePosition.Line + 1},{span.StartLinePosition.Character + 1}): error TR0001: {Message}";
    }
}
