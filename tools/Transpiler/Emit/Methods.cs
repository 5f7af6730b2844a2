using Transpiler.Output;
using Transpiler.Rules;

namespace Transpiler.Emit;

/// <summary>Emits methods, operators and accessors: in their class, or as functions that a bundler can drop.</summary>
internal static class Methods
{
    private static readonly Js Receiver = new("$this");

    public static string Emit(Module module, ISymbol member) =>
        member switch
        {
            _ when member.IsAbstract || Members.IsSlot(member) => "",
            IMethodSymbol { MethodKind: MethodKind.Constructor or MethodKind.StaticConstructor } => "",
            IMethodSymbol method => EmitMethod(module, method),
            IPropertySymbol property => EmitProperty(module, property),
            _ => "",
        };

    /// <summary>The name by which an instance's method, or an accessor of its indexer, is called.</summary>
    public static string NameOf(IMethodSymbol method) =>
        Names.OfMember(method.AssociatedSymbol ?? method) + (method.MethodKind == MethodKind.PropertySet ? "$set" : "");

    public static Js FunctionOf(Module module, IMethodSymbol method) =>
        method.MethodKind == MethodKind.PropertySet
            ? module.Setter(method.AssociatedSymbol!)
            : module.Reference(method.AssociatedSymbol ?? method.PartialDefinitionPart ?? method);

    /// <summary>The members that lead from an interface's name for something to the class's, or to a default.</summary>
    public static IEnumerable<string> Forwarders(Module module, INamedTypeSymbol type)
    {
        var inherited =
            type.BaseType is { } parent && parent.IsFromSource() ? MemberNames.Implementations(parent).ToList() : [];
        foreach (var (required, found) in MemberNames.Implementations(type))
        {
            var isDefault = found.ContainingType.TypeKind == TypeKind.Interface;
            var isInherited = inherited.Exists(pair => pair.Required.Is(required) && pair.Found.Is(found));
            if (isInherited || !isDefault && Names.OfMember(found) == Names.OfMember(required))
                continue;
            foreach (var (from, to) in Accessors(required).Zip(Accessors(found)))
            {
                if (from is not null && to is not null)
                    yield return Forwarder(module, from, to, isDefault);
            }
        }

        var enumerable = type
            .Interfaces.SelectMany(own => own.AllInterfaces.Prepend(own))
            .FirstOrDefault(own =>
                own.OriginalDefinition.SpecialType == SpecialType.System_Collections_Generic_IEnumerable_T
            );
        if (enumerable is not null)
        {
            var enumerate = type.FindImplementationForInterfaceMember(enumerable.GetMembers("GetEnumerator")[0])!;
            yield return $"[Symbol.iterator]() {Js.Block($"return this.{Names.OfMember(enumerate)}();")}";
        }
    }

    private static IMethodSymbol?[] Accessors(ISymbol member) =>
        member is IPropertySymbol property ? [property.GetMethod, property.SetMethod] : [member as IMethodSymbol];

    private static string Forwarder(Module module, IMethodSymbol from, IMethodSymbol to, bool isDefault)
    {
        var self = new Js("this");
        var isAccessor = from.AssociatedSymbol is IPropertySymbol { IsIndexer: false };
        List<Js> parameters = isAccessor ? [.. from.Parameters.Select(_ => new Js("value"))] : [new("...values")];
        var result =
            isDefault ? FunctionOf(module, to).Call([self, .. parameters])
            : !isAccessor ? self.Member(NameOf(to)).Call(parameters)
            : parameters is [var value] ? self.Member(Names.OfMember(to.AssociatedSymbol!)).Assign(value)
            : self.Member(NameOf(to));
        return $"{Head(from)}({string.Join(", ", parameters)}) {Js.Block($"return {result};")}";
    }

    private static string Head(IMethodSymbol method) =>
        method.AssociatedSymbol is IPropertySymbol { IsIndexer: false } property
            ? $"{(method.MethodKind == MethodKind.PropertyGet ? "get" : "set")} {Names.OfMember(property)}"
            : NameOf(method);

    private static string EmitProperty(Module module, IPropertySymbol property)
    {
        var accessors = Accessors(property)
            .OfType<IMethodSymbol>()
            .Select(accessor => EmitMethod(module, accessor))
            .ToList();
        if (!property.IsOverride || property.IsIndexer)
            return Js.Lines(accessors);

        // In JavaScript, overriding one accessor hides the other.
        var name = Names.OfMember(property);
        var first = (IPropertySymbol)property.FirstDeclaration();
        if (property.GetMethod is null && first.GetMethod is not null)
            accessors.Add($"get {name}() {Js.Block($"return super.{name};")}");
        if (property.SetMethod is null && first.SetMethod is not null)
            accessors.Add($"set {name}(value) {Js.Block($"super.{name} = value;")}");
        return Js.Lines(accessors);
    }

    private static string EmitMethod(Module module, IMethodSymbol declared)
    {
        if (declared is { IsPartialDefinition: true, PartialImplementationPart: null })
            return "";
        var method = declared.PartialImplementationPart ?? declared;
        var type = method.ContainingType;
        var isFunction = method.IsFree() || type.TypeKind == TypeKind.Interface;
        var self = module.Program.Effects.ChangesReceiver(method) ? Receiver.Member("value") : Receiver;
        var body = new Body(module) { This = isFunction ? self : new("this"), ReadsFields = !method.IsFree() };
        Js[] leading =
            !isFunction || method.IsStatic
                ? []
                : [type.IsExtension ? body.Variable(type.ExtensionParameter!) : Receiver];
        var parameters = Functions.Parameters(body, method, leading);

        var first = method.IsFree() ? StaticFields.Trigger(module, type) : "";
        var code = module.Program.BodyOf(method) is { } block
            ? Functions.EmitBody(body, method, block, first)
            : Js.Block(Automatic(body, method));
        var head = isFunction
            ? $"export {Functions.Modifier(method)}function {FunctionOf(module, declared)}"
            : Functions.Modifier(method) + Head(declared);
        return $"{SourceMap.Mark(method.Syntax() ?? type.Syntax()!)}{head}({parameters}) {code}";
    }

    /// <summary>The body of an accessor that has none in C#.</summary>
    private static string Automatic(Body body, IMethodSymbol accessor)
    {
        var property = accessor.AssociatedSymbol!;
        var holder = property.IsStatic ? body.Module.Statics(property.ContainingType).Call() : body.This;
        var name = MemberNames.Storage(property);
        var isWrapped = !property.IsStatic && property.ContainingType.IsWrapper();
        if (accessor.MethodKind == MethodKind.PropertyGet)
            return $"return {(isWrapped ? holder : holder.Member(name))};";

        var value = body.Variable(accessor.Parameters[0]);
        return property.IsStatic || !property.ContainingType.IsValueType
            ? $"{holder.Member(name).Assign(value)};"
            : $"{holder.Assign(isWrapped ? value : holder.With([(name, value)]))};";
    }
}
