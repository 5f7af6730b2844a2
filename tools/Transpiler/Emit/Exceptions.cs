using Transpiler.Checks;
using Transpiler.Library;
using Transpiler.Library.Tables;
using Transpiler.Output;
using Transpiler.Rules;

namespace Transpiler.Emit;

/// <summary>Creates library exceptions. Their constructors are told apart by their parameters' names.</summary>
internal static class Exceptions
{
    private static readonly string[] KnownParameters =
    [
        "message",
        "innerException",
        "inner",
        "paramName",
        "objectName",
        "actualValue",
    ];

    public static IEnumerable<string> Names =>
        ExceptionMembers.Types.Select(type => $"new {type.Name}").Append("GetType().Name");

    public static Js? Create(Body body, IObjectCreationOperation creation)
    {
        var type = (INamedTypeSymbol)creation.Type!;
        if (type.IsFromSource() || !type.IsException() || creation.Initializer is not null)
            return null;
        TypeRules.Check(type, creation.Syntax.GetLocation());
        body.Module.Program.Features.Add($"new {type.Name}");
        return Construct(body, $"new {body.Module.ClassOf(type)}", type, type, creation.Arguments, creation);
    }

    /// <summary>The call of a library exception's constructor from that of a class which derives from it.</summary>
    /// <param name="call">Null if the call is not written.</param>
    public static Js BaseCall(Body body, INamedTypeSymbol type, IInvocationOperation? call) =>
        Construct(body, "super", type.BaseType!, type, call?.Arguments ?? [], call);

    /// <summary>The same as a new exception, for a class whose constructors are methods to copy from.</summary>
    public static Js Model(Body body, INamedTypeSymbol type, IInvocationOperation? call) =>
        Construct(
            body,
            $"new {body.Module.ClassOf(type.BaseType!)}",
            type.BaseType!,
            type,
            call?.Arguments ?? [],
            call
        );

    /// <summary>Emits <c>error.GetType().Name</c>, the only reflection that there is.</summary>
    public static Js? TypeName(Body body, IOperation? type)
    {
        var value = type is IInvocationOperation { TargetMethod.Name: "GetType" } call ? call.Instance : null;
        if (value?.Type is not INamedTypeSymbol declared)
            return null;
        var own = Subtypes.Of(body, declared).Where(known => known.IsFromSource()).ToList();
        if (!(declared.IsException() || declared.IsFromSource()) || !own.All(known => known.IsEmittedClass()))
            return null;

        body.Module.Program.Features.Add("GetType().Name");
        var classes = own.Select(known => (Class: body.Module.ClassOf(known), Name: known.MetadataName));
        if (!declared.IsFromSource())
        {
            classes = classes.Concat(
                ExceptionMembers.Types.Select(known => (body.Module.Helper(known.Name), known.Name))
            );
        }

        var table = Js.Array(classes.Select(known => Js.Array([known.Class, Js.Literal(known.Name)])));
        return body.Helper("typeName", body.Emit(value), table);
    }

    private static Js Construct(
        Body body,
        string callee,
        INamedTypeSymbol library,
        INamedTypeSymbol created,
        IReadOnlyList<IArgumentOperation> arguments,
        IOperation? at
    )
    {
        var operands = arguments
            .Select(argument => new Operand(argument.Parameter!.Name, Argument(body, argument)))
            .ToList();
        var given = operands.Select(operand => operand.Name).ToHashSet();
        if (at is not null && !given.IsSubsetOf(KnownParameters))
            throw new RefusalException(at, "This constructor", LibraryAdvice.GiveMessage);

        var message = arguments.FirstOrDefault(argument => argument.Parameter!.Name == "message")?.Value;
        var parts = new List<string> { "{message}" };
        if (message is null || MayBeNull(message))
        {
            operands.Add(new("usual", UsualMessage(body, library, created, callee == "super"), IsConstant: true));
            parts[0] = message is null ? "{usual}" : "{message} ?? {usual}";
        }

        string? Given(params string[] names) =>
            names.Where(given.Contains).Select(name => $"{{{name}}}").FirstOrDefault();
        var cause = Given("innerException", "inner");
        var takesName =
            library.Name.StartsWith("Argument", StringComparison.Ordinal) || library.Name == "ObjectDisposedException";
        if (takesName)
            parts.Add(Given("paramName", "objectName") ?? "null");
        if (cause is not null)
            parts.Add($"{{ cause: {cause} }}");

        var template = $"{callee}({string.Join(", ", parts)})";
        if (given.Contains("actualValue"))
            template = $"{body.Module.Helper("withActualValue")}({template}, {{actualValue}})";
        return Templates.Expand(body, template, operands);
    }

    private static Js Argument(Body body, IArgumentOperation argument)
    {
        if (argument.Parameter!.Name != "actualValue")
            return body.Emit(argument.Value);
        var value = argument.Value.WithoutImplicitConversion();
        if (value.Type is not { } type || type.SpecialType == SpecialType.System_String)
            return body.Emit(value);
        return body.Helper("unlessNull", body.Emit(value), Strings.Function(body, type, value));
    }

    private static bool MayBeNull(IOperation message) =>
        message.WithoutImplicitConversion()
            is not ({ ConstantValue.Value: string } or IInterpolatedStringOperation or IBinaryOperation);

    private static Js UsualMessage(Body body, INamedTypeSymbol library, INamedTypeSymbol created, bool isUnborn)
    {
        if (library.Name == nameof(ObjectDisposedException))
            return Js.Literal(new ObjectDisposedException(null).Message);
        if (library.Name != nameof(Exception))
        {
            var type = ExceptionMembers.Types.First(known => known.Name == library.Name);
            return Js.Literal(((Exception)Activator.CreateInstance(type)!).Message);
        }

        // Exception itself names the class that is being created, which may be a subclass.
        Js Naming(INamedTypeSymbol type) => Js.Literal($"Exception of type '{ValueText.FullName(type)}' was thrown.");
        var self = isUnborn ? new("Object.create(new.target.prototype)") : body.This;
        return created.IsFromSource()
            ? Subtypes.Choose(body, self, Subtypes.Of(body, created), Naming) ?? Naming(created)
            : Naming(created);
    }
}
