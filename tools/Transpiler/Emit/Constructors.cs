using Microsoft.CodeAnalysis.CSharp.Syntax;
using Transpiler.Output;
using Transpiler.Rules;

namespace Transpiler.Emit;

/// <summary>
/// Emits the constructors of a class, with its field initialisers and captured primary parameters. JavaScript has one
/// constructor a class, and no 'this' before the base's has run. Where that will not do, they become methods.
/// </summary>
internal static class Constructors
{
    public static string Emit(Module module, INamedTypeSymbol type)
    {
        var asMethods = AreMethods(module.Program, type);
        var captured = Written(type).SelectMany(constructor => PrimaryParameters.Captured(module.Program, constructor));
        return Js.Lines([
            .. captured.Select(parameter => $"#{parameter.Name};"),
            .. Written(type)
                .Select(constructor => module.Program.Attempt(() => EmitOne(module, constructor, asMethods))),
        ]);
    }

    public static Js Create(Body body, IMethodSymbol constructor, IReadOnlyList<Js> arguments, IOperation at)
    {
        var type = body.Module.ClassOf(constructor.ContainingType);
        List<Js> all = [.. arguments, .. Witnesses.Arguments(body, constructor, at)];
        return AreMethods(body.Module.Program, constructor.ContainingType)
            ? new Js($"new {type}()").Member(Names.OfMember(constructor)).Call(all)
            : new($"new {type.Call(all)}");
    }

    /// <summary>Whether this is the constructor with which 'with' copies a record.</summary>
    public static bool IsCopier(IMethodSymbol constructor) =>
        constructor is { ContainingType: { IsRecord: true, IsReferenceType: true } record, Parameters: [var original] }
        && original.Type.Is(record)
        && !constructor.IsPrimaryConstructor();

    /// <summary>The call to another constructor that is written after a constructor's parameters.</summary>
    public static IInvocationOperation? ChainedCall(TranslatedProgram program, IMethodSymbol constructor)
    {
        var written = constructor.Syntax() switch
        {
            ConstructorDeclarationSyntax declared => declared.Initializer,
            TypeDeclarationSyntax primary => primary.BaseList?.Types[0] as PrimaryConstructorBaseTypeSyntax,
            _ => (SyntaxNode?)null,
        };
        return written is null
            ? null
            : program.OperationOf(written)?.DescendantsAndSelf().OfType<IInvocationOperation>().FirstOrDefault();
    }

    public static Js DefaultOf(Body body, ISymbol member) =>
        DefaultValues.Of(member.ValueType(), parameter =>
            Witnesses.AskOfType(body, parameter, "default", Witnesses.Default)
        );

    public static Js StartingValue(Body body, IMethodSymbol constructor, ISymbol member) =>
        member.Syntax() is ParameterSyntax
            ? body.Variable(constructor.Parameters.First(parameter => parameter.Name == member.Name))
        : body.Module.Program.InitializerOf(member) is { } value ? body.Emit(value)
        : DefaultOf(body, member);

    /// <summary>The body of a constructor, in a function of its own if a 'return' must not leave the caller.</summary>
    public static string OwnStatements(Body body, IMethodSymbol constructor)
    {
        if (body.Module.Program.BodyOf(constructor) is not { } block)
            return "";
        var code = Statements.EmitContents(body, block);
        var returnsEarly = block
            .Descendants()
            .Any(step => step is IReturnOperation { ReturnedValue: null, IsImplicit: false });
        return returnsEarly ? $"(() => {Js.Block(code)})();" : code;
    }

    private static IEnumerable<IMethodSymbol> Written(INamedTypeSymbol type) =>
        type.InstanceConstructors.Where(own => !IsCopier(own));

    private static bool AreMethods(TranslatedProgram program, INamedTypeSymbol type)
    {
        var family = program.FamilyOf(type).ToList();
        bool IsBase(INamedTypeSymbol relative) =>
            family.Exists(other => relative.Is(other.BaseType!.OriginalDefinition));

        return family.Exists(relative =>
            Written(relative).ToList() is not [var only]
            || PrimaryParameters.AreAssigned(program, only)
            || IsBase(relative) && program.BodyOf(only)?.Descendants().Any(LetsThisOut) == true
        );
    }

    /// <summary>Whether code of a subclass may run, and find that its fields are not set yet.</summary>
    private static bool LetsThisOut(IOperation step) =>
        step is IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ContainingTypeInstance }
        && !(step.Parent is IMemberReferenceOperation own && Members.IsSlot(own.Member));

    private static string EmitOne(Module module, IMethodSymbol constructor, bool asMethod)
    {
        var body = new Body(module);
        var parameters = Functions.Parameters(body, constructor);
        var type = constructor.ContainingType;
        var code = Js.Lines([
            StaticFields.Trigger(module, type),
            body.WithDeclarations(() => Js.Lines(Preamble(body, constructor, asMethod).Select(step => $"{step};"))),
            OwnStatements(body, constructor),
        ]);
        if (asMethod)
            return $"{Names.OfMember(constructor)}({parameters}) {Js.Block(Js.Lines([code, "return this;"]))}";
        return code.Length == 0 ? "" : $"constructor({parameters}) {Js.Block(code)}";
    }

    private static List<Js> Preamble(Body body, IMethodSymbol constructor, bool asMethod)
    {
        var (program, type) = (body.Module.Program, constructor.ContainingType);
        if (ChainedCall(program, constructor) is { } call && call.TargetMethod.ContainingType.Is(type))
            return [Chain(body, constructor, asMethod)];

        // .NET runs initialisers before the base constructor, where JavaScript has no 'this' yet.
        var isDerived = type.Parent() is not null;
        var early = new List<Js>();
        Js Early(Js value) => isDerived && !asMethod ? body.Hold(value, early) : value;

        List<Js> fields =
        [
            .. PrimaryParameters
                .Captured(program, constructor)
                .Select(parameter => PrimaryParameters.Field(parameter).Assign(body.Variable(parameter))),
            .. type.StoredMembers()
                .Select(member =>
                    body.This.Member(MemberNames.Storage(member))
                        .Assign(Early(StartingValue(body, constructor, member)))
                ),
            .. Witnesses.Parameters(body, constructor).Select(hidden => body.This.Member(hidden.Code).Assign(hidden)),
        ];
        return !isDerived ? fields
            : asMethod ? [.. fields, Chain(body, constructor, asMethod)]
            : [.. early, Chain(body, constructor, asMethod), .. fields];
    }

    private static Js Chain(Body body, IMethodSymbol constructor, bool asMethod)
    {
        var type = constructor.ContainingType;
        var call = ChainedCall(body.Module.Program, constructor);
        var target = call?.TargetMethod
            ?? type.BaseType!.InstanceConstructors.FirstOrDefault(found => found.Parameters.IsEmpty);
        if (target is null || call is null && Witnesses.Parameters(body, target).Any())
        {
            throw new RefusalException(
                type,
                "Leaving out this call to the base constructor",
                LanguageAdvice.CallTheBase
            );
        }

        if (!target.IsFromSource())
        {
            return asMethod
                ? body.Helper("becomeError", body.This, Exceptions.Model(body, type, call))
                : Exceptions.BaseCall(body, type, call);
        }

        return Calls.WithArguments(body, call?.Arguments ?? [], null, (_, arguments) =>
        {
            List<Js> all = [.. arguments, .. Witnesses.Arguments(body, target, call!)];
            return (asMethod ? body.This.Member(Names.OfMember(target)) : new("super")).Call(all);
        });
    }
}
