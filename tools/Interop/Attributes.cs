namespace Transpiler.Interop;

/// <summary>The type exists in JavaScript already, so nothing is emitted for it.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Interface)]
public sealed class ExternalAttribute : Attribute;

/// <summary>The JavaScript name of a type or member. Without it, members are camel-cased.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Method | AttributeTargets.Property)]
public sealed class NameAttribute(string name) : Attribute
{
    public string Name { get; } = name;
}

/// <summary>
/// JavaScript that replaces each use of an external member. <c>{this}</c> and <c>{parameter}</c> are filled in.
/// </summary>
[AttributeUsage(AttributeTargets.Method | AttributeTargets.Property | AttributeTargets.Constructor)]
public sealed class TemplateAttribute(string code) : Attribute
{
    public string Code { get; } = code;
}

/// <summary>Instances are plain objects, so they survive JSON, messages and IndexedDB.</summary>
[AttributeUsage(AttributeTargets.Class)]
public sealed class ObjectLiteralAttribute : Attribute;

/// <summary>The static members of this external class are globals.</summary>
[AttributeUsage(AttributeTargets.Class)]
public sealed class GlobalMethodsAttribute : Attribute;

/// <summary>
/// An npm module: the members of a static external class are its named exports, and any other external class
/// is the export named, or else the default one.
/// </summary>
[AttributeUsage(AttributeTargets.Class)]
public sealed class ImportAttribute(string module, string export = "default") : Attribute
{
    public string Module { get; } = module;

    public string Export { get; } = export;
}
