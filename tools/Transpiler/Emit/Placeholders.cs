using System.Collections.Immutable;
using System.Text.RegularExpressions;
using Transpiler.Library;
using Transpiler.Output;
using Transpiler.Rules;

namespace Transpiler.Emit;

/// <summary>
/// Resolves what only library templates have. <c>$name</c> is a helper from Runtime/, and the placeholders are:
/// <code>
/// {0}          the first argument that is not an option
/// {text0}      that argument as text       {given0}     that argument, checked for null
/// {number0}    that argument, a number     {regex0}     that argument, translated
/// {shape0}     how values of the first type argument are compared; see Runtime/equality.js
/// {identity0}  how they are told apart as keys, which heeds the call's comparer
/// {compare0}   how they are ordered, which heeds the call's comparer
/// {show0}      how they become text        {key0}       the same for a message, if it can be done
/// {default0}   that type's default         {members0}   that enum's values and names
/// {isOf0}      the test for that type      {styles}     the call's NumberStyles
/// {cast0}      the cast to that type
/// {default}    the default of the out argument or the result
/// {mayBeNull}  whether the result's type has a null
/// </code>
/// One that has nothing to say must stand last among arguments, and is left out.
/// </summary>
internal sealed partial class Placeholders(Body body, ISymbol member, List<Operand> operands, IOperation at)
{
    private readonly Options _options = new(member, at);

    private ITypeSymbol Result => (member as IMethodSymbol)?.ReturnType ?? at.Type!;

    /// <summary>Returns the template with named placeholders only, and gives each an operand.</summary>
    public string Resolve(string template) =>
        Placeholder()
            .Replace(template, match =>
            {
                var position = match.Groups["position"].Value is [var digit] ? digit - '0' : -1;
                var name = NameFor(match.Groups["kind"].Value, position);
                return name is null ? "" : $"{match.Groups["comma"].Value}{{{name}}}";
            });

    private string? NameFor(string kind, int position)
    {
        if (kind == "styles")
            return _options.Find("NumberStyles")?.Parameter!.Name;
        if (kind is "" or "text" or "given" or "number")
        {
            var parameter = Signature.Operands(member)[position];
            return Rewrite(parameter, value => Argument(kind, parameter, value));
        }

        if (kind == "compare" && _options.Comparer is { } comparer && Ordering.IsOwnComparer(comparer))
            return Rewrite(comparer.Parameter!, value => Ordering.Through(body, value, comparer));
        if (Computed(kind, position) is not { } computed)
            return null;
        operands.Add(new($"_{operands.Count}", computed, IsConstant: true));
        return operands[^1].Name;
    }

    private string Rewrite(IParameterSymbol parameter, Func<Js, Js> rewrite)
    {
        var index = operands.FindIndex(operand => operand.Name == parameter.Name);
        operands[index] = operands[index] with { Value = rewrite(operands[index].Value) };
        return parameter.Name;
    }

    private Js Argument(string kind, IParameterSymbol parameter, Js value) =>
        kind switch
        {
            "text" when _options.ValueOf(parameter).ConstantValue.Value is char letter => Js.Literal($"{letter}"),
            "text" => Strings.Text(body, value, parameter.Type, at),
            "given" when !IsNeverNull(_options.ValueOf(parameter)) => body.Helper(
                "given",
                value,
                Js.Literal(parameter.Name)
            ),
            "number" when parameter.Type.SpecialType is not (SpecialType.System_Int32 or SpecialType.System_Double) =>
                throw new RefusalException(at, $"This guard on a '{parameter.Type}'", LibraryAdvice.CompareYourself),
            _ => value,
        };

    private static bool IsNeverNull(IOperation value) =>
        value.WithoutImplicitConversion()
            is { ConstantValue.Value: not null }
                or IInterpolatedStringOperation
                or IBinaryOperation
                or ICollectionExpressionOperation
                or IArrayCreationOperation
                or IInvocationOperation { TargetMethod.Name: "Select", TargetMethod.ContainingType.Name: "Enumerable" };

    private Js? Computed(string kind, int position)
    {
        if (kind == "regex")
        {
            var pattern = _options.ValueOf(Signature.Operands(member)[position]);
            return RegexLiterals.Emit(body, pattern, (RegexOptions)_options.Constant("RegexOptions"));
        }

        var type = position < 0 ? OutOrResult() : TypeArguments()[position];
        return kind switch
        {
            "default" => Witnesses.Default(body, type, at),
            "mayBeNull" => MayBeNull(type),
            "shape" => Shapes.Of(body, type, at),
            "identity" => Identity(type),
            "compare" => Compare(type),
            "show" => Strings.JoinsAsItIs(type) ? null : Strings.Function(body, type, at),
            "key" => KeyText(type),
            "members" => EnumTables.Of(type, at),
            "isOf" => body.Lambda(1, item => TypeTests.HasType(body, item[0], CheckedElement(type), type, at)),
            "cast" => body.Lambda(1, item => Conversions.Apply(body, item[0], CheckedElement(type), type, at)),
            _ => throw new InvalidOperationException($"A template has the unknown placeholder '{kind}'."),
        };
    }

    private ImmutableArray<ITypeSymbol> TypeArguments() =>
        member is IMethodSymbol { IsGenericMethod: true } method
            ? method.TypeArguments
            : member.ContainingType.TypeArguments;

    private ITypeSymbol OutOrResult() =>
        member.Parameters().FirstOrDefault(parameter => parameter.RefKind == RefKind.Out)?.Type ?? Result;

    private Js? MayBeNull(ITypeSymbol type) =>
        type.IsReferenceType || type.IsNullableValue() ? Js.True
        : type.IsValueType ? null
        : Witnesses.Default(body, type, at).IsNull();

    private Js? Identity(ITypeSymbol type) =>
        ComparerIgnoresCase() ? body.Module.Helper("fold") : Shapes.Identity(body, type, at);

    private Js Compare(ITypeSymbol type) =>
        ComparerIgnoresCase() ? body.Module.Helper("compareIgnoringCase") : Ordering.Default(body, type, at);

    private bool ComparerIgnoresCase()
    {
        if (_options.Comparer is not { } comparer || Options.IsLeftOut(comparer))
            return false;
        var name = Options.StringComparerOf(comparer)
            ?? throw new RefusalException(comparer, "This comparer", LibraryAdvice.KnownComparer);
        return name.EndsWith("IgnoreCase", StringComparison.Ordinal);
    }

    // A key that cannot be written out is no reason to refuse a look-up.
    private Js? KeyText(ITypeSymbol type)
    {
        try
        {
            return Strings.JoinsAsItIs(type) || IsOpen(type) ? null : Strings.Function(body, type, at);
        }
        catch (RefusalException)
        {
            return null;
        }
    }

    // Asking for the text of a type parameter would pass the refusal on to the callers.
    private static bool IsOpen(ITypeSymbol type) =>
        type is ITypeParameterSymbol || (type is INamedTypeSymbol named && named.TypeArguments.Any(IsOpen));

    private ITypeSymbol? SourceElement() =>
        Enumerations.ElementOf(_options.ValueOf(Signature.Operands(member)[0]).WithoutImplicitConversion().Type!);

    // The items are passed on as they are, so they must not need boxing or unboxing.
    private ITypeSymbol CheckedElement(ITypeSymbol wanted) =>
        SourceElement() is { } element
        && (element.Unwrapped().Is(wanted.Unwrapped()) || (element.IsReferenceType && IsNeverBoxed(wanted)))
            ? element
            : throw new RefusalException(at, $"'{member.Name}' to a '{wanted}'", LibraryAdvice.SelectWithCast);

    private static bool IsNeverBoxed(ITypeSymbol type) =>
        type.IsReferenceType || type.SpecialType is SpecialType.System_Double or SpecialType.System_Boolean;

    [GeneratedRegex(@"(?<comma>, )?\{(?!this\})(?<kind>[a-z][A-Za-z]*)?(?<position>\d)?\}")]
    private static partial Regex Placeholder();
}
