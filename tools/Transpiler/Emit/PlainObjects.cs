using Microsoft.CodeAnalysis.CSharp.Syntax;
using Transpiler.Output;
using Transpiler.Rules;

namespace Transpiler.Emit;

/// <summary>Creates object literals and structs: in place where that is only data, and else by a function.</summary>
internal static class PlainObjects
{
    private static readonly Js Self = new("$this");

    /// <summary>Whether the constructor only stores its arguments, constants and empty collections.</summary>
    public static bool IsWrittenInPlace(TranslatedProgram program, IMethodSymbol constructor)
    {
        var type = constructor.ContainingType;
        if (!type.IsPlain() || StaticFields.HasConstructor(type))
            return false;
        if (constructor.IsImplicitlyDeclared && type.IsValueType)
            return true;
        var stored = type.StoredMembers().ToList();
        return (constructor.IsImplicitlyDeclared || constructor.IsPrimaryConstructor())
            && constructor.Parameters.All(parameter => Positional(stored, parameter) is not null)
            && stored.TrueForAll(member => IsData(program.InitializerOf(member)));
    }

    /// <param name="assigned">What an object initialiser adds, if the constructor is written in place.</param>
    public static Js Create(
        Body body,
        IMethodSymbol constructor,
        IReadOnlyList<Js> arguments,
        IOperation at,
        IReadOnlyList<(string Name, Js Value)> assigned
    )
    {
        if (!IsWrittenInPlace(body.Module.Program, constructor))
        {
            return Inlining.Try(body, constructor, null, arguments)
                ?? Calls.OnVariable(body, constructor, null, arguments, at);
        }

        var type = constructor.ContainingType;
        var stored = type.StoredMembers().ToList();
        var given = constructor
            .Parameters.Select(parameter =>
                (Name: MemberNames.Storage(Positional(stored, parameter)!), Value: arguments[parameter.Ordinal])
            )
            .Concat(assigned)
            .ToList();
        var runsInitializers = !(constructor.IsImplicitlyDeclared && type.IsValueType);
        var rest = stored
            .Where(member => !given.Exists(property => property.Name == MemberNames.Storage(member)))
            .Select(member =>
                (
                    Name: MemberNames.Storage(member),
                    Value: runsInitializers && body.Module.Program.InitializerOf(member) is { } value
                        ? body.Emit(value)
                        : Witnesses.Default(body, member.ValueType(), at)
                )
            );
        return Assemble(type, [.. rest.Where(property => IsSpelledOut(type, property.Value)), .. given]);
    }

    public static IEnumerable<string> EmitConstructors(Module module, INamedTypeSymbol type) =>
        type
            .InstanceConstructors.Where(constructor =>
                !Constructors.IsCopier(constructor) && !IsWrittenInPlace(module.Program, constructor)
            )
            .Select(constructor => module.Program.Attempt(() => EmitConstructor(module, constructor)));

    private static string EmitConstructor(Module module, IMethodSymbol constructor)
    {
        var body = new Body(module) { This = Self };
        var type = constructor.ContainingType;
        var parameters = Functions.Parameters(body, constructor);
        var start = body.WithDeclarations(() => $"let {Self.Assign(Start(body, constructor))};");
        var code = Js.Lines([
            StaticFields.Trigger(module, type),
            start,
            Constructors.OwnStatements(body, constructor),
            $"return {Self};",
        ]);
        return $"export function {module.Reference(constructor)}({parameters}) {Js.Block(code)}";
    }

    private static Js Start(Body body, IMethodSymbol constructor)
    {
        var type = constructor.ContainingType;
        if (
            Constructors.ChainedCall(body.Module.Program, constructor) is { } call
            && call.TargetMethod.ContainingType.Is(type)
        )
        {
            return Calls.WithArguments(body, call.Arguments, null, (_, arguments) =>
                Create(body, call.TargetMethod, arguments, call, [])
            );
        }

        var values = type.StoredMembers()
            .Select(member =>
                (
                    Name: MemberNames.Storage(member),
                    Value: constructor.IsImplicitlyDeclared && type.IsValueType
                        ? Constructors.DefaultOf(body, member)
                        : Constructors.StartingValue(body, constructor, member)
                )
            );
        return Assemble(type, [.. values.Where(property => IsSpelledOut(type, property.Value))]);
    }

    // A class leaves its nulls out, as option objects of browser APIs require; a record spells them out.
    private static bool IsSpelledOut(ITypeSymbol type, Js value) =>
        type.IsRecord || type.IsValueType || value != Js.Null;

    private static Js Assemble(ITypeSymbol type, List<(string Name, Js Value)> properties) =>
        type.IsWrapper() ? Js.Sequence([.. properties.Select(property => property.Value)]) : Js.Object(properties);

    private static ISymbol? Positional(List<ISymbol> stored, IParameterSymbol parameter) =>
        stored.Find(member => member.Name == parameter.Name && member.Syntax() is ParameterSyntax);

    private static bool IsData(IOperation? initializer) =>
        initializer?.WithoutImplicitConversion()
            is null
                or { ConstantValue.HasValue: true }
                or ICollectionExpressionOperation { Elements: [] };
}
