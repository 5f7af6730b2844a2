using Transpiler.Library;
using Transpiler.Output;
using Transpiler.Rules;

namespace Transpiler.Emit;

/// <summary>
/// The uses of the library that no template can express, since they depend on more than one operation.
/// </summary>
internal static class LibraryForms
{
    /// <summary>The forms as features, each of which needs a conformance case.</summary>
    public static IEnumerable<string> Names =>
        [
            .. "ToString Format Equals DefaultComparer TupleBinary MethodGroup GroupValue MatchIndex".Split(' '),
            .. AwaitForms.Names,
            .. Exceptions.Names,
        ];

    /// <summary>The JavaScript, or null if the operation is no such form.</summary>
    public static Js? Emit(Body body, IOperation operation)
    {
        var (name, form) = operation switch
        {
            IInvocationOperation call => Call(body, call),
            IPropertyReferenceOperation reference => Property(body, reference),
            IAwaitOperation wait => (null, AwaitForms.Emit(body, wait)),
            IObjectCreationOperation creation => (null, Exceptions.Create(body, creation)),
            ITupleBinaryOperation comparison => ("TupleBinary", Equality.OfTuples(body, comparison)),
            IDelegateCreationOperation { Target: IMethodReferenceOperation group } when IsLibrary(group.Method) => (
                "MethodGroup",
                MethodGroup(body, group)
            ),
            _ => (null, null),
        };
        if (name is not null && form is not null)
            body.Module.Program.Features.Add(name);
        return form;
    }

    private static bool IsLibrary(IMethodSymbol method) =>
        !method.ContainingType.IsFromSource() && method.MethodKind == MethodKind.Ordinary;

    private static (string?, Js?) Call(Body body, IInvocationOperation call)
    {
        var method = call.TargetMethod;
        var isGenerated = method is { IsImplicitlyDeclared: true, MethodKind: MethodKind.Ordinary };
        if (!(IsLibrary(method) || isGenerated) || method.ContainingType.TypeKind == TypeKind.Interface)
            return (null, null);
        return (method.ContainingType.Name, method.Name) switch
        {
            (_, "ToString") when !method.IsStatic => ("ToString", Formats.ToText(body, call)),
            ("String", "Format") or ("StringBuilder", "AppendFormat") => ("Format", Formats.Composite(body, call)),
            ("String", "Create") or ("FormattableString", "Invariant") => ("Format", Formats.Invariant(body, call)),
            ("Task", "WhenAny" or "Yield" or "ConfigureAwait") => throw new RefusalException(
                call,
                $"Keeping the result of '{method.Name}'",
                LibraryAdvice.AwaitAtOnce
            ),
            ("StringBuilder", "Append" or "AppendLine") => ("Format", Formats.Appended(body, call)),
            ("EqualityComparer", "Equals") or ("Comparer", "Compare") => ("DefaultComparer", ByDefault(body, call)),
            (not ("String" or "StringBuilder"), "Equals" or "ReferenceEquals") => (
                "Equals",
                Equality.OfCall(body, call)
            ),
            _ => (null, null),
        };
    }

    /// <summary>
    /// Emits the calls on <c>EqualityComparer&lt;T&gt;.Default</c> and <c>Comparer&lt;T&gt;.Default</c>.
    /// </summary>
    private static Js? ByDefault(Body body, IInvocationOperation call)
    {
        if (
            call
            is not {
                Instance: IPropertyReferenceOperation { Property: { Name: "Default", IsStatic: true } },
                Arguments.Length: 2
            }
        )
        {
            return null;
        }
        var type = call.TargetMethod.ContainingType.TypeArguments[0];
        return Calls.WithArguments(body, call.Arguments, null, (_, values) =>
            call.TargetMethod.Name == "Equals"
                ? Equality.Equal(body, values[0], values[1], type, call)
                : Ordering.Default(body, type, call).Call(values)
        );
    }

    private static (string?, Js?) Property(Body body, IPropertyReferenceOperation reference)
    {
        var (property, instance) = (reference.Property, reference.Instance);
        if (property.IsFromSource())
            return (null, null);
        return (property.ContainingType.Name, property.Name) switch
        {
            ("Capture", "Value") => ("GroupValue", GroupText(body, instance)?.OrElse(Js.Literal(""))),
            ("Group", "Success") => ("GroupValue", GroupText(body, instance)?.IsNotNull()),
            ("Capture", "Index") => instance!.Type.IsLibraryType("Match")
                ? ("MatchIndex", body.Emit(instance).Member("index").OrElse(Js.Literal(0)))
                : throw new RefusalException(reference, "The index of a group", LibraryAdvice.IndexOfMatch),
            ("MemberInfo", "Name") => (null, Exceptions.TypeName(body, instance)),
            _ => (null, null),
        };
    }

    /// <summary>Reads <c>match.Groups[number]</c> from the match itself, without making its groups.</summary>
    private static Js? GroupText(Body body, IOperation? group) =>
        group
            is IPropertyReferenceOperation
            {
                Instance: IPropertyReferenceOperation { Property.Name: "Groups", Instance: { } match },
                Arguments: [{ Value: { Type.SpecialType: SpecialType.System_Int32 } number }]
            }
        && match.Type.IsLibraryType("Match")
            ? new($"{body.Emit(match).AsOperand}[{body.Emit(number)}]")
            : null;

    private static Js MethodGroup(Body body, IMethodReferenceOperation group)
    {
        var method = group.Method;
        var isPlain = method.Parameters.All(parameter =>
            parameter.RefKind == RefKind.None
            && !Options.IsOption(parameter)
            && parameter.OriginalDefinition.Type.SpecialType != SpecialType.System_Object
        );
        if (!isPlain || method.ReducedFrom is not null || (method.IsStatic && group.Instance is not null))
            throw new RefusalException(group, "This method group", LibraryAdvice.WrapInLambda);

        Js? receiver = group.Instance is null ? null : body.UniqueName();
        var function = body.Lambda(method.Parameters.Length, values =>
            Templates.Use(body, method, receiver, values, group)
        );

        // The receiver is evaluated once, when the delegate is made.
        return receiver is null
            ? function
            : new Js($"{receiver} => {function}", Precedence.Assignment).Call(body.Emit(group.Instance!));
    }
}
