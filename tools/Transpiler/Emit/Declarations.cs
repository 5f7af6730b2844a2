using Microsoft.CodeAnalysis.CSharp.Syntax;
using Transpiler.Checks;
using Transpiler.Output;
using Transpiler.Rules;

namespace Transpiler.Emit;

/// <summary>
/// Emits the types of a file. Static members become functions of their own, so that a bundler can drop the unused ones.
/// </summary>
internal static class Declarations
{
    public static string EmitFile(TranslatedProgram program, SyntaxTree tree)
    {
        var module = new Module(program, program.ModuleOf(tree));
        var parts = new List<string> { program.Attempt(() => CheckFile(tree)) };
        foreach (var type in program.TypesIn(tree))
        {
            if (type.IsEmittedClass() && type.Lineage().Count() == 1)
                parts.AddRange(program.FamilyOf(type).Select(relative => EmitClass(module, relative)));
            parts.Add(EmitFunctions(module, type));
        }

        return module.WithImports(Js.Lines(parts, "\n\n"));
    }

    /// <summary>The refusals in one file, found without emitting the others.</summary>
    public static List<RefusalException> Check(TranslatedProgram program, SyntaxTree tree) =>
        program.UntilSettled(() =>
        {
            var module = new Module(program, program.ModuleOf(tree));
            program.Demands.Generics.Clear();
            program.Attempt(() => CheckFile(tree));
            foreach (var type in program.Types.Where(type => type.Locations.Any(place => place.SourceTree == tree)))
                EmitWhole(module, type);

            // What generic code demands of a type argument is known only from emitting it.
            for (var index = 0; index < program.Demands.Generics.Count; index++)
            {
                var generic = program.Demands.Generics[index];
                _ = generic is INamedTypeSymbol type ? EmitWhole(module, type) : EmitMember(module, generic);
            }

            return program
                .Refusals.Where(refusal => refusal.Location.SourceTree == tree)
                .DistinctBy(refusal => refusal.InMSBuildFormat())
                .ToList();
        });

    private static string EmitWhole(Module module, INamedTypeSymbol type) =>
        (type.IsEmittedClass() ? EmitClass(module, type) : "") + EmitFunctions(module, type);

    private static string CheckFile(SyntaxTree tree) =>
        ((CompilationUnitSyntax)tree.GetRoot()).GetFirstDirective(directive => directive is IfDirectiveTriviaSyntax)
            is { } test
            ? throw new RefusalException(test.GetLocation(), "'#if'", LanguageAdvice.TestAConstant)
            : "";

    /// <summary>
    /// Nothing is enumerated without a type or looked up by a hash code, though C# wants these declared.
    /// </summary>
    private static bool IsNeverCalled(ISymbol member) =>
        member
            is IMethodSymbol
            {
                ExplicitInterfaceImplementations: [
                    { ContainingType.SpecialType: SpecialType.System_Collections_IEnumerable },
                ]
            }
        || member.IsHashCode();

    private static bool IsInClass(ISymbol member) =>
        !member.IsFree() && member.ContainingType.TypeKind == TypeKind.Class;

    private static string EmitClass(Module module, INamedTypeSymbol type) =>
        module.Program.Attempt(() =>
        {
            DeclarationRules.CheckType(type);
            var members = type.WrittenMembers().Where(IsInClass).Select(member => EmitMember(module, member)).ToList();
            var parent = type.Parent() is { } extended ? $" extends {module.ClassOf(extended)}" : "";
            var code = Js.Lines([Constructors.Emit(module, type), .. members, .. Methods.Forwarders(module, type)]);
            return $"export class {module.Reference(type)}{parent} {Js.Block(code)}";
        });

    private static string EmitFunctions(Module module, INamedTypeSymbol type) =>
        module.Program.Attempt(() =>
        {
            if (type.IsExternal())
            {
                DeclarationRules.CheckExternal(type);
                return "";
            }

            DeclarationRules.CheckType(type);
            if (type.TypeKind is TypeKind.Enum or TypeKind.Delegate)
                return "";
            var members = type.WrittenMembers()
                .Where(member => !IsInClass(member))
                .Select(member => EmitMember(module, member))
                .ToList();
            var constructors = type.IsPlain() ? PlainObjects.EmitConstructors(module, type) : [];
            return Js.Lines([StaticFields.Emit(module, type), .. constructors, .. members], "\n\n");
        });

    private static string EmitMember(Module module, ISymbol member) =>
        module.Program.Attempt(() =>
        {
            if (IsNeverCalled(member))
                return "";
            DeclarationRules.CheckMember(member);
            return Methods.Emit(module, member);
        });
}
