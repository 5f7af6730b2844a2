using Transpiler.Rules;

namespace Transpiler.Library;

/// <summary>
/// The arguments of a library call that say how to do it: cultures, comparisons, comparers and styles.
/// </summary>
internal sealed class Options(ISymbol member, IOperation at)
{
    private static readonly HashSet<string> Types =
    [
        "IFormatProvider",
        "CultureInfo",
        "StringComparison",
        "IComparer",
        "IEqualityComparer",
        "NumberStyles",
        "RegexOptions",
        "TaskCreationOptions",
    ];

    // The members of StringComparison that ignore case are the odd ones.
    public bool IgnoresCase => Constant("StringComparison") % 2 == 1;

    public bool SplitsPlainly => Find("StringSplitOptions")?.Value.ConstantValue.Value is 0;

    public IArgumentOperation? Comparer => Find("IComparer") ?? Find("IEqualityComparer");

    private IEnumerable<IArgumentOperation> Arguments =>
        at switch
        {
            IInvocationOperation call => call.Arguments,
            IObjectCreationOperation creation => creation.Arguments,
            _ => [],
        };

    // The original definition's type, since List<RegexOptions>.Add takes no option.
    public static bool IsOption(IParameterSymbol parameter) =>
        parameter.OriginalDefinition.Type is { TypeKind: not TypeKind.TypeParameter } type
        && Types.Contains(type.Name)
        && !parameter.ContainingType.IsFromSource();

    /// <summary>The name of the StringComparer property that is passed, if one is.</summary>
    public static string? StringComparerOf(IArgumentOperation argument) =>
        argument.Value.WithoutImplicitConversion() is IPropertyReferenceOperation { Property: var property }
        && property.ContainingType.IsLibraryType("StringComparer")
            ? property.Name
            : null;

    public static bool IsLeftOut(IArgumentOperation argument) =>
        argument.ArgumentKind == ArgumentKind.DefaultValue
        || argument.Value.WithoutImplicitConversion().ConstantValue is { HasValue: true, Value: null };

    /// <summary>Refuses any culture but the invariant one, which is also the current one.</summary>
    public static void CheckCulture(IArgumentOperation argument)
    {
        var isInvariant =
            argument.Value.WithoutImplicitConversion() is IPropertyReferenceOperation { Property: var property }
            && property.ContainingType.IsLibraryType("CultureInfo")
            && property.Name is "InvariantCulture" or "CurrentCulture";
        if (!isInvariant && !IsLeftOut(argument))
            throw new RefusalException(argument, "This culture", LibraryAdvice.InvariantCulture);
    }

    public IArgumentOperation? Find(string type) =>
        Arguments.FirstOrDefault(argument => argument.Parameter!.OriginalDefinition.Type.IsLibraryType(type));

    public IOperation ValueOf(IParameterSymbol parameter) =>
        Arguments.FirstOrDefault(argument => argument.Parameter!.Ordinal == parameter.Ordinal)?.Value ?? at;

    public int Constant(string type) =>
        Find(type) switch
        {
            null => 0,
            { Value.ConstantValue.Value: int value } => value,
            var other => throw new RefusalException(other, $"A {type} that varies", LibraryAdvice.ConstantOption),
        };

    /// <summary>Whether the template uses the comparer and the styles, if the overload takes them.</summary>
    public bool AreHonouredBy(string template) =>
        member
            .Parameters()
            .Where(IsOption)
            .All(parameter =>
                parameter.Type.Name switch
                {
                    "IComparer" => template.Contains("{compare"),
                    "IEqualityComparer" => template.Contains("{identity"),
                    "NumberStyles" => template.Contains("{styles}"),
                    _ => true,
                }
            );
}
