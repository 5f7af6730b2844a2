using Transpiler.Interop;
using Transpiler.Rules;

namespace Transpiler.Checks;

/// <summary>Which declarations have a faithful JavaScript form.</summary>
internal static class DeclarationRules
{
    private static readonly HashSet<string> LibraryInterfaces =
    [
        "IAsyncDisposable",
        "IComparable",
        "IComparer",
        "IDisposable",
        "IEnumerable",
        "IEquatable",
    ];

    public static void CheckType(INamedTypeSymbol type)
    {
        void RefuseIf(bool refused, string what, Advice instead) => Refuse(refused, type, what, instead);

        RefuseIf(
            type.EnumUnderlyingType is { SpecialType: not SpecialType.System_Int32 },
            "An enum that is not based on int",
            LanguageAdvice.BaseEnumOnInt
        );
        RefuseIf(
            type.IsGenericType
                && type.GetMembers()
                    .Any(member =>
                        member.IsStatic
                        && (member.IsStored() || member is IMethodSymbol { MethodKind: MethodKind.StaticConstructor })
                    ),
            "Static state in a generic type",
            LanguageAdvice.MoveStaticState
        );
        if (type.TypeKind is TypeKind.Enum or TypeKind.Delegate)
            return;

        foreach (var contract in type.Interfaces.Where(contract => !contract.IsFromSource()))
        {
            var isKnown =
                LibraryInterfaces.Contains(contract.Name)
                && !(type.IsPlain() && contract.Name is "IEnumerable" or "IComparer");
            RefuseIf(!isKnown, $"Implementing '{contract}'", LanguageAdvice.DeclareInterface);
        }

        if (type.TypeKind == TypeKind.Class && type.Parent() is { } parent)
        {
            var isDerivable = parent.IsEmittedClass() || parent.IsException();
            RefuseIf(
                !isDerivable || type.IsObjectLiteral(),
                $"Deriving from '{parent}' here",
                LanguageAdvice.HoldInsteadOfDeriving
            );
            TypeRules.Check(parent, type.Locations[0]);
        }

        if (type.TypeKind == TypeKind.Class)
            CheckImplementations(type);
    }

    public static void CheckExternal(INamedTypeSymbol type)
    {
        foreach (var member in type.WrittenMembers())
        {
            var result = member is IMethodSymbol method ? method.ReturnType : member.ValueType();
            var types = member.Parameters().Select(parameter => parameter.Type).Append(result);
            Refuse(types.Any(HoldsLong), member, "A long in a binding", LanguageAdvice.UseDoubleInData);
        }
    }

    public static void CheckMember(ISymbol member)
    {
        void RefuseIf(bool refused, string what, Advice instead) => Refuse(refused, member, what, instead);

        var type = member.ContainingType;
        RefuseIf(member.IsExtern, "An extern member here", LanguageAdvice.MoveToExternal);
        RefuseIf(
            member is IEventSymbol { IsAbstract: false } && (member.IsVirtual || !member.IsStored()),
            "This kind of event",
            LanguageAdvice.UsePlainEvent
        );
        RefuseIf(
            member is IPropertySymbol { RefKind: not RefKind.None },
            "A ref return",
            LanguageAdvice.ReturnTheValue
        );
        CheckAttributes(member);
        RefuseIf(
            member.Has<NameAttribute>()
                && (
                    member.IsOverride
                    || !member.IsStored() && !new Output.Js(member.TextOf<NameAttribute>()!).IsIdentifier
                ),
            "This [Name]",
            LanguageAdvice.RemoveName
        );
        if (type.IsObjectLiteral() && member.IsStored() && !member.IsStatic)
            CheckData(member);
        if (member is IMethodSymbol method)
            CheckMethod(method);
        else
            TypeRules.Check(member.ValueType(), member.Locations[0]);
        RefuseIf(
            member is { IsOverride: true, Name: not ("ToString" or "Equals" or "GetHashCode") }
                && !member.FirstDeclaration().IsFromSource(),
            $"Overriding '{member.Name}'",
            LanguageAdvice.PassToTheBase
        );
    }

    public static void CheckAttributes(ISymbol member)
    {
        var isConditional = member
            .GetAttributes()
            .Any(found => found.AttributeClass.IsLibraryType("ConditionalAttribute"));
        Refuse(isConditional, member, "[Conditional]", LanguageAdvice.TestAConstant);
    }

    public static void CheckSignature(IMethodSymbol method)
    {
        Refuse(method.RefKind != RefKind.None, method, "A ref return", LanguageAdvice.ReturnTheValue);
        var where = method.Locations.FirstOrDefault() ?? Location.None;
        TypeRules.Check(method.ReturnType, where);
        foreach (var parameter in method.Parameters)
            TypeRules.Check(parameter.Type, parameter.Locations.FirstOrDefault() ?? where);
    }

    private static void CheckMethod(IMethodSymbol method)
    {
        void RefuseIf(bool refused, string what, Advice instead) => Refuse(refused, method, what, instead);

        var type = method.ContainingType;
        RefuseIf(method.MethodKind == MethodKind.Destructor, "A finaliser", LanguageAdvice.UseDispose);
        RefuseIf(
            method is { MethodKind: MethodKind.UserDefinedOperator, IsStatic: false },
            "An operator that changes its operand",
            LanguageAdvice.UseStaticOperator
        );
        var takesItsOwnType = method.Parameters is [var only] && only.Type.Is(type) && !method.IsPrimaryConstructor();
        RefuseIf(
            type.IsRecord
                && (
                    method.Name == "PrintMembers"
                    || method.Name is "Equals" && takesItsOwnType
                    || method.Name == ".ctor" && takesItsOwnType && type.IsReferenceType
                ),
            "Replacing this member of a record",
            LanguageAdvice.LeaveToTheCompiler
        );
        RefuseIf(
            method is { Name: "Equals", IsStatic: false } && type.IsPlain(),
            "Equals in a struct or an object literal",
            LanguageAdvice.UseRecordEquality
        );
        CheckSignature(method);
    }

    private static void CheckData(ISymbol member)
    {
        var name = MemberNames.Of(member);
        var isShared = member
            .ContainingType.StoredMembers()
            .TakeWhile(other => !other.Is(member))
            .Any(other => MemberNames.Of(other) == name);
        Refuse(
            isShared || MemberNames.IsReserved(name),
            member,
            $"The name '{name}' in this plain object",
            LanguageAdvice.Rename
        );
        Refuse(
            MemberNames.HasAccessors(member),
            member,
            "'field' in an object literal",
            LanguageAdvice.UseAutoProperty
        );
        Refuse(HoldsLong(member.ValueType()), member, "A long in an object literal", LanguageAdvice.UseDoubleInData);
    }

    private static bool HoldsLong(ITypeSymbol type) =>
        type.SpecialType == SpecialType.System_Int64
        || type is IArrayTypeSymbol array && HoldsLong(array.ElementType)
        || type is INamedTypeSymbol named && named.TypeArguments.Any(HoldsLong)
        || type.IsOwnStruct()
            && type.StoredMembers().Any(member => member.ValueType().IsValueType && HoldsLong(member.ValueType()));

    private static void CheckImplementations(INamedTypeSymbol type)
    {
        var implementations = MemberNames.Implementations(type).ToList();
        foreach (var (required, found) in implementations)
        {
            var isTwice = implementations.Exists(other =>
                other.Required.OriginalDefinition.Is(required.OriginalDefinition) && !other.Found.Is(found)
            );
            Refuse(isTwice, type, $"Implementing '{required.ContainingType.Name}' twice", LanguageAdvice.ImplementOnce);
            var isRenamed = MemberNames.Of(found) != MemberNames.Of(required);
            Refuse(
                isRenamed && found is IEventSymbol,
                found,
                "This name for an interface's event",
                LanguageAdvice.Rename
            );
            if (!type.IsObjectLiteral() || !required.IsFromSource())
                continue;
            Refuse(
                !found.IsStored(),
                found,
                "Implementing an interface with code in an object literal",
                LanguageAdvice.UseAutoProperty
            );
            Refuse(isRenamed, found, "A [Name] that differs from the interface's", LanguageAdvice.RemoveName);
        }
    }

    private static void Refuse(bool refused, ISymbol symbol, string what, Advice instead)
    {
        if (refused)
            throw new RefusalException(symbol, what, instead);
    }
}
