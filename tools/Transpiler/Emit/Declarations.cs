using Microsoft.CodeAnalysis.CSharp.Syntax;
using Transpiler.Output;
using Transpiler.Rules;

namespace Transpiler.Emit;

/// <summary>Emits the types of a file. Static members become functions of their own, so that a bundler can drop the unused ones.</summary>
internal static class Declarations
{
    public static string EmitFile(Module module, SyntaxTree tree) =>
        Join(module.Program.TypesIn(tree).Where(type => !type.IsExternal()).Select(type => module.Program.Attempt(() => EmitType(module, type))), "\n\n");

    public static string Join(IEnumerable<string> parts, string separator = "\n") => string.Join(separator, parts.Where(part => part.Length > 0));

    private static string EmitType(Module module, INamedTypeSymbol type)
    {
        DeclarationRules.CheckType(type);
        if (type.TypeKind == TypeKind.Enum)
            return "";

        var inClass = new List<string>();
        var outside = new List<string>();
        foreach (var member in type.WrittenMembers())
            (member.IsStatic || type.IsObjectLiteral() ? outside : inClass).Add(module.Program.Attempt(() => EmitMember(module, member)));

        var declaration = "";
        if (type.IsEmittedClass())
        {
            var parent = type.BaseType is { SpecialType: not SpecialType.System_Object } ? $" extends {module.ClassOf(type.BaseType)}" : "";
            declaration = $"export class {module.Reference(type)}{parent} {Js.Block(Join([Constructors.Emit(module, type), .. inClass]))}";
        }

        return Join([declaration, EmitStatics(module, type), .. outside], "\n\n");
    }

    private static string EmitMember(Module module, ISymbol member)
    {
        DeclarationRules.CheckMember(member);
        return member switch
        {
            _ when member.IsAbstract || member.IsStored() => "",
            IMethodSymbol { MethodKind: MethodKind.Ordinary } method => EmitMethod(module, member, method, ""),
            IPropertySymbol property => Join([
                property.GetMethod is { } getter ? EmitMethod(module, member, getter, "get ") : "",
                property.SetMethod is { } setter ? EmitMethod(module, member, setter, "set ") : ""]),
            _ => "",
        };
    }

    private static string EmitMethod(Module module, ISymbol member, IMethodSymbol method, string accessor)
    {
        var takesThis = !member.IsStatic && member.ContainingType.IsObjectLiteral();
        var body = new Body(module) { This = new(takesThis ? "$this" : "this") };
        var parameters = method.Parameters.Select(body.Variable).ToList();
        var syntax = method.Syntax()!;
        var block = module.Program.OperationOf(syntax) switch
        {
            IMethodBodyOperation declared => declared.BlockBody ?? declared.ExpressionBody!,
            IBlockOperation arrow => arrow,
            _ => throw new RefusalException(member, "A member without a body", "Give it one."),
        };

        var code = Functions.EmitBody(body, method, block);
        var async = method.IsAsync ? "async " : "";
        var signature = string.Join(", ", takesThis ? parameters.Prepend(body.This) : parameters);
        return SourceMap.Mark(syntax) + (member.IsStatic || takesThis
            ? $"export {async}function {module.Reference(member)}({signature}) {code}"
            : $"{async}{accessor}{Names.OfMember(member)}({signature}) {code}");
    }

    // As on .NET: all fields hold defaults, then the initialisers run in order, at the first use of any of them.
    private static string EmitStatics(Module module, INamedTypeSymbol type)
    {
        var fields = type.WrittenMembers().Where(member => member.IsStatic && member.IsStored()).ToList();
        if (fields.Count == 0)
            return "";

        var body = new Body(module);
        var values = new Js(module.Statics(type).Code + "$");
        var defaults = Js.Object(fields.Select(field => (Names.OfMember(field), Constructors.DefaultOf(field))));
        var initializers = fields.Select(field => field.Initializer() is EqualsValueClauseSyntax clause
            ? Statements.Guarded(body, clause, () => $"{values.Member(Names.OfMember(field)).Assign(Constructors.InitialValue(body, clause))};")
            : "");
        var code = Join([$"if ({values}) return {values};", $"{values.Assign(defaults)};", .. initializers, $"return {values};"]);
        return $"let {values};\nexport function {module.Statics(type)}() {Js.Block(code)}";
    }
}
