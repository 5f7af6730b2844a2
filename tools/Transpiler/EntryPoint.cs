namespace Transpiler;

/// <summary>Asks for a module <c>Name.js</c> that calls the static method with the given full name.</summary>
public sealed record EntryPoint(string Name, string Method);
