using Microsoft.CodeAnalysis.CSharp.Syntax;
using Transpiler.Output;
using Transpiler.Rules;

namespace Transpiler.Emit;

/// <summary>Emits a class's constructor, with its field initialisers and captured primary parameters.</summary>
internal static class Constructors
{
    public static string Emit(Module module, INamedTypeSymbol type)
    {
        var constructor = type.InstanceConstructors.OrderBy(found => found.IsImplicitlyDeclared).ThenBy(found => found.Parameters.Length).First();
        var body = new Body(module, isConstructor: true);
        var parameters = string.Join(", ", constructor.Parameters.Select(body.Variable));
        var captured = CapturedParameters(module, constructor).ToList();
        var declared = constructor.Syntax() is ConstructorDeclarationSyntax syntax ? (IConstructorBodyOperation?)module.Program.OperationOf(syntax) : null;
        var isDerived = type.BaseType!.SpecialType != SpecialType.System_Object;

        var code = body.WithDeclarations(() =>
        {
            // .NET runs initialisers before the base constructor, where JavaScript has no 'this' yet.
            var early = new List<Js>();
            var assignments = type.WrittenMembers().Where(member => !member.IsStatic && member.IsStored())
                .Select(member => (Name: Names.OfMember(member), Value: StartingValue(body, constructor, member)))
                .Select(field => body.This.Member(field.Name).Assign(isDerived ? body.Hold(field.Value, early) : field.Value)).ToList();
            Js[] steps =
            [
                .. early,
                .. isDerived ? [BaseCall(body, type, declared)] : Array.Empty<Js>(),
                .. captured.Select(parameter => CapturedField(parameter).Assign(body.Variable(parameter))),
                .. assignments,
            ];
            var statements = (declared?.BlockBody ?? declared?.ExpressionBody) is { } block ? Statements.EmitContents(body, block) : "";
            return Declarations.Join([.. steps.Select(step => $"{step};"), statements]);
        });
        return Declarations.Join([.. captured.Select(parameter => $"#{parameter.Name};"), code.Length == 0 ? "" : $"constructor({parameters}) {Js.Block(code)}"]);
    }

    public static Js CapturedField(IParameterSymbol parameter) => new($"this.#{parameter.Name}");

    public static Js DefaultOf(ISymbol member) =>
        new(TypeRules.DefaultValue((member as IFieldSymbol)?.Type ?? ((IPropertySymbol)member).Type, member.Locations[0]));

    public static Js InitialValue(Body body, EqualsValueClauseSyntax clause) =>
        body.Emit(((ISymbolInitializerOperation)body.Module.Program.OperationOf(clause)!).Value);

    private static Js StartingValue(Body body, IMethodSymbol constructor, ISymbol member) =>
        member.Syntax() is ParameterSyntax ? body.Variable(constructor.Parameters.First(parameter => parameter.Name == member.Name))
        : member.Initializer() is { } clause ? InitialValue(body, clause)
        : DefaultOf(member);

    private static Js BaseCall(Body body, INamedTypeSymbol type, IConstructorBodyOperation? declared)
    {
        var primary = ((TypeDeclarationSyntax)type.Syntax()!).BaseList?.Types.OfType<PrimaryConstructorBaseTypeSyntax>().FirstOrDefault();
        var initializer = primary is null ? declared?.Initializer : body.Module.Program.OperationOf(primary);
        if (initializer?.DescendantsAndSelf().OfType<IInvocationOperation>().FirstOrDefault() is not { } call)
        {
            return type.BaseType!.InstanceConstructors.Any(found => found.Parameters.IsEmpty)
                ? new("super()")
                : throw new RefusalException(type, "An implicit call to a base constructor with optional parameters", "Call it explicitly.");
        }

        return Calls.WithArguments(body, call.Arguments, null, (_, arguments) => new Js("super").Call(arguments));
    }

    private static IEnumerable<IParameterSymbol> CapturedParameters(Module module, IMethodSymbol constructor)
    {
        if (constructor.Syntax() is not TypeDeclarationSyntax declaration)
            return [];
        var used = declaration.Members
            .SelectMany(member => member.DescendantNodes(node => node is not EqualsValueClauseSyntax { Parent: PropertyDeclarationSyntax } and not FieldDeclarationSyntax))
            .OfType<IdentifierNameSyntax>()
            .Where(name => constructor.Parameters.Any(parameter => parameter.Name == name.Identifier.ValueText))
            .Select(name => module.Program.ModelOf(name).GetSymbolInfo(name).Symbol).ToHashSet(SymbolEqualityComparer.Default);
        return constructor.Parameters.Where(used.Contains);
    }
}
