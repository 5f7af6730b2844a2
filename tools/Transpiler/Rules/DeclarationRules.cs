using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Transpiler.Output;

namespace Transpiler.Rules;

/// <summary>Which declarations have a faithful JavaScript form.</summary>
internal static class DeclarationRules
{
    public static void CheckType(INamedTypeSymbol type)
    {
        void RefuseIf(bool refused, string what, string instead) => Refuse(refused, type, what, instead);

        RefuseIf(type.TypeKind == TypeKind.Struct, "A struct", "Declare a record or a class.");
        RefuseIf(type.IsExtension, "An extension block", "Write extension methods with a 'this' parameter.");
        RefuseIf(type.DeclaringSyntaxReferences.Length > 1, "A partial type", "Declare it in one place.");
        RefuseIf(type.EnumUnderlyingType is { SpecialType: not SpecialType.System_Int32 }, "An enum that is not based on int", "Leave the base type out.");
        RefuseIf(type.IsGenericType && type.GetMembers().Any(member => member.IsStatic && member.IsStored()),
            "Static state in a generic type", "Generics are erased: move it to a type that is not generic.");
        if (type.TypeKind is not (TypeKind.Class or TypeKind.Interface))
            return;

        RefuseIf(type.Interfaces.Any(contract => !contract.IsFromSource() && !(type.IsRecord && contract.Name == "IEquatable")),
            "Implementing a library interface", "Declare an interface of your own.");
        RefuseIf(type.InstanceConstructors.Count(constructor => !constructor.IsImplicitlyDeclared) > 1, "A second constructor", "Add a static method that creates the object.");
        if (type.BaseType is { SpecialType: not SpecialType.System_Object } parent)
        {
            // Modules may import each other in a cycle, and 'extends' is evaluated while they load.
            var inSameFile = parent.IsEmittedClass() && parent.Syntax()!.SyntaxTree == type.Syntax()!.SyntaxTree && parent.Syntax()!.SpanStart < type.Syntax()!.SpanStart;
            RefuseIf(!inSameFile && !parent.IsLibraryType("Exception"), "This base class", "Derive from Exception or from a class declared earlier in the same file, or use an interface.");
            RefuseIf(type.IsObjectLiteral(), "An object literal with a base class", "Hold the shared part in a property.");
        }

        CheckInterfaceNames(type);
    }

    public static void CheckMember(ISymbol member)
    {
        void RefuseIf(bool refused, string what, string instead) => Refuse(refused, member, what, instead);

        var type = member.ContainingType;
        RefuseIf(member is IEventSymbol, "An event", "Take a delegate as a parameter.");
        RefuseIf(member.IsExtern, "An extern member outside an [External] type", "Move it to one.");
        RefuseIf(member is IPropertySymbol { IsIndexer: true }, "An indexer", "Write a method.");
        RefuseIf(member is IPropertySymbol { IsVirtual: true }, "A virtual property", "Make it abstract, or a method.");
        RefuseIf(member is IPropertySymbol { ExplicitInterfaceImplementations.Length: > 0 }, "An explicit interface implementation", "Make it public.");
        RefuseIf(member is IPropertySymbol && member.IsStored() && member.Syntax()!.DescendantNodes().Any(node => node is FieldExpressionSyntax), "The 'field' keyword", "Declare the field.");
        RefuseIf(member is IPropertySymbol { SetMethod: not null } && !member.IsStored() && (member.IsStatic || type.IsObjectLiteral() || type.IsRecord), "A setter with a body here", "Write a method.");
        RefuseIf(member.IsOverride && !Overridden(member).IsFromSource() || type.IsRecord && member.Name == "Equals", $"Overriding '{member.Name}'", "Give the member a name of its own.");
        RefuseIf(type.TypeKind == TypeKind.Interface && (!member.IsAbstract || member.IsStatic), "An interface member that is static or has a body", "Write an extension method.");
        RefuseIf(!member.IsStatic && Names.OfMember(member) is "then" or "constructor", $"The name '{member.Name}'", "JavaScript gives it a meaning, so rename it.");
        RefuseIf(HasNamesake(member), $"A second member named '{member.Name}'", "JavaScript has no overloads or hiding, so rename one.");
        if (member is IMethodSymbol method)
        {
            RefuseIf(method.MethodKind == MethodKind.StaticConstructor, "A static constructor", "Initialise the fields where they are declared.");
            RefuseIf(method.MethodKind is not (MethodKind.Ordinary or MethodKind.Constructor), "An operator, finaliser or explicit interface implementation", "Write an ordinary public method.");
            RefuseIf(method.MethodKind == MethodKind.Constructor && type.IsObjectLiteral() && !method.IsPrimaryConstructor(), "A constructor in an object literal", "Use a positional record.");
            RefuseIf(method.IsPrimaryConstructor() && type.IsObjectLiteral() && !type.IsRecord, "A primary constructor in an object literal class", "Use a positional record.");
            CheckSignature(method);
        }

        TypeRules.Check((member as IFieldSymbol)?.Type ?? (member as IPropertySymbol)?.Type, member.Locations[0]);
    }

    public static void CheckSignature(IMethodSymbol method)
    {
        Refuse(method.RefKind != RefKind.None, method, "A ref return", "Return the value.");
        TypeRules.Check(method.ReturnType, method.Locations[0]);
        foreach (var parameter in method.Parameters)
        {
            Refuse(parameter.RefKind != RefKind.None, parameter, "A ref, in or out parameter", "Return a tuple or a nullable value.");
            TypeRules.Check(parameter.Type, parameter.Locations[0]);
        }
    }

    /// <summary>The members that the programmer wrote, positional record properties included.</summary>
    public static IEnumerable<ISymbol> WrittenMembers(this INamedTypeSymbol type) => type.GetMembers()
        .Where(member => !member.IsImplicitlyDeclared && member is not (INamedTypeSymbol or IMethodSymbol { AssociatedSymbol: not null }));

    private static void CheckInterfaceNames(INamedTypeSymbol type)
    {
        var contracts = type.AllInterfaces.Where(contract => contract.IsFromSource()).SelectMany(WrittenMembers);
        foreach (var required in type.TypeKind == TypeKind.Class ? contracts : [])
        {
            var found = type.FindImplementationForInterfaceMember(required)!;
            Refuse(Names.OfMember(found) != Names.OfMember(required), found, "A [Name] that differs from the interface's", "Use the same name.");
            Refuse(type.IsObjectLiteral() && !found.IsStored(), found, "Implementing an interface with code in an object literal", "Plain objects hold only data, so use an auto-property.");
        }
    }

    private static bool HasNamesake(ISymbol member)
    {
        if (member is IMethodSymbol { MethodKind: not MethodKind.Ordinary })
            return false;
        var others = member.ContainingType.WrittenMembers().TakeWhile(other => !SymbolEqualityComparer.Default.Equals(other, member));
        for (var parent = member.ContainingType.BaseType; !member.IsOverride && parent is not null && parent.IsFromSource(); parent = parent.BaseType)
            others = others.Concat(parent.WrittenMembers());
        var hidesError = member.ContainingType.IsException() && !member.IsStatic && Names.OfMember(member) is "message" or "stack" or "cause";
        return hidesError || others.Any(other => other.IsStatic == member.IsStatic && Names.OfMember(other) == Names.OfMember(member))
            || member.Syntax() is MemberDeclarationSyntax declaration && declaration.Modifiers.Any(SyntaxKind.NewKeyword);
    }

    private static ISymbol Overridden(ISymbol member) =>
        ((member as IMethodSymbol)?.OverriddenMethod ?? (ISymbol?)(member as IPropertySymbol)?.OverriddenProperty) is { } parent ? Overridden(parent) : member;

    private static void Refuse(bool refused, ISymbol symbol, string what, string instead)
    {
        if (refused)
            throw new RefusalException(symbol, what, instead);
    }
}
