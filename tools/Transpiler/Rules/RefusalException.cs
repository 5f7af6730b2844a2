namespace Transpiler.Rules;

/// <summary>Thrown at C# that would not behave in JavaScript as it does on .NET.</summary>
internal sealed class RefusalException(Location location, string what, Advice instead)
    : Exception($"{what} is not supported. {instead.Text}")
{
    public const string Code = "TR0001";

    public RefusalException(IOperation operation, string what, Advice instead)
        : this(operation.Syntax.GetLocation(), what, instead) { }

    public RefusalException(ISymbol symbol, string what, Advice instead)
        : this(symbol.Locations[0], what, instead) { }

    public Location Location => location;

    public string InMSBuildFormat()
    {
        var span = location.GetLineSpan();
        var start = span.StartLinePosition;
        return $"{span.Path}({start.Line + 1},{start.Character + 1}): error {Code}: {Message}";
    }
}
