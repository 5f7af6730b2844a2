using Microsoft.CodeAnalysis.CSharp.Syntax;
using Transpiler.Output;
using Transpiler.Rules;

namespace Transpiler.Emit;

/// <summary>The parameters of a primary constructor that members use, which a class keeps in private fields.</summary>
internal static class PrimaryParameters
{
    public static Js Field(IParameterSymbol parameter) => new($"this.#{parameter.Name}");

    public static Js Read(Body body, IParameterReferenceOperation reference)
    {
        var (program, parameter) = (body.Module.Program, reference.Parameter);
        var constructor = (IMethodSymbol)parameter.ContainingSymbol;
        if (constructor.ContainingType.IsPlain() && IsInMember(reference.Syntax))
        {
            throw new RefusalException(
                reference,
                "Capturing a parameter in a struct or an object literal",
                LanguageAdvice.StoreParameter
            );
        }
        var isShared =
            body.ReadsFields
            || AreAssigned(program, constructor)
                && Captured(program, constructor).Contains(parameter, SymbolEqualityComparer.Default);
        return isShared ? Field(parameter) : body.Variable(parameter);
    }

    public static IEnumerable<IParameterSymbol> Captured(TranslatedProgram program, IMethodSymbol constructor)
    {
        var used = Uses(program, constructor)
            .Where(use => IsInMember(use.Syntax))
            .Select(use => use.Parameter)
            .ToHashSet(SymbolEqualityComparer.Default);
        return constructor.Parameters.Where(used.Contains);
    }

    /// <summary>
    /// Whether a parameter is assigned to, so that the initialisers and the members must share one variable.
    /// </summary>
    public static bool AreAssigned(TranslatedProgram program, IMethodSymbol constructor) =>
        program.Remembered(constructor, () => Uses(program, constructor).Any(IsAssigned));

    private static bool IsAssigned(IOperation use)
    {
        var user = use.Parent;
        while (user is ITupleOperation)
            user = user.Parent;
        return user is not null && Effects.Targets(user).Contains(use);
    }

    private static bool IsInMember(SyntaxNode use) =>
        !use.Ancestors()
            .Any(node =>
                node
                    is EqualsValueClauseSyntax { Parent: PropertyDeclarationSyntax }
                        or BaseFieldDeclarationSyntax
                        or BaseListSyntax
            );

    private static IEnumerable<IParameterReferenceOperation> Uses(
        TranslatedProgram program,
        IMethodSymbol constructor
    ) =>
        !constructor.IsPrimaryConstructor()
            ? []
            : constructor
                .ContainingType.DeclaringSyntaxReferences.SelectMany(part => part.GetSyntax().DescendantNodes())
                .OfType<IdentifierNameSyntax>()
                .Where(name => constructor.Parameters.Any(parameter => parameter.Name == name.Identifier.ValueText))
                .Select(program.OperationOf)
                .OfType<IParameterReferenceOperation>()
                .Where(use => use.Parameter.ContainingSymbol.Is(constructor));
}
