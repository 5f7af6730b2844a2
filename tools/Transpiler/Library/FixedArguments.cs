using Transpiler.Rules;

namespace Transpiler.Library;

/// <summary>Library options that are translated for one value only. The templates assume that value.</summary>
internal static class FixedArguments
{
    private static readonly Dictionary<string, string> Required = new()
    {
        ["StringComparison"] = "StringComparison.Ordinal",
        ["IComparer"] = "StringComparer.Ordinal",
        ["MidpointRounding"] = "MidpointRounding.AwayFromZero",
        ["StringSplitOptions"] = "StringSplitOptions.None",
    };

    /// <summary>Whether the argument is such an option. Refuses any other value for it.</summary>
    public static bool Accepts(IArgumentOperation argument)
    {
        var type = argument.Parameter!.Type;
        if (type.IsFromSource() || !Required.TryGetValue(type.Name, out var required))
            return false;
        var given = argument.Value.WithoutImplicitConversion() is IMemberReferenceOperation { Member: var member } ? $"{member.ContainingType.Name}.{member.Name}" : null;
        return given == required || argument.ArgumentKind == ArgumentKind.DefaultValue
            ? true
            : throw new RefusalException(argument, $"This {type.Name}", $"Pass {required}.");
    }
}
