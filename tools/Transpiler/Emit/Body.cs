using Transpiler.Output;
using Transpiler.Rules;

namespace Transpiler.Emit;

/// <summary>The state of emitting one member: its variables, and what 'this' and implicit receivers stand for.</summary>
internal sealed class Body(Module module, bool isConstructor = false)
{
    private readonly Dictionary<ISymbol, string> _variables = new(SymbolEqualityComparer.Default);
    private readonly HashSet<string> _taken = [];
    private List<string> _undeclared = [];
    private int _temporaries;

    public Module Module => module;

    public bool IsConstructor => isConstructor;

    public Js This { get; init; } = new("this");

    /// <summary>The values that enclosing <c>?.</c> operators have tested.</summary>
    public Stack<Js> Tested { get; } = new();

    /// <summary>The objects that enclosing initialisers are filling.</summary>
    public Stack<Js> Initialized { get; } = new();

    public Stack<Js> Caught { get; } = new();

    public Js Emit(IOperation operation) => Expressions.Emit(this, operation);

    public Js Helper(string name, params IEnumerable<Js> arguments) => module.Helper(name).Call(arguments);

    public void Record(OperationKind kind) => module.Program.Features.Add(kind.ToString());

    public Js Variable(ISymbol symbol)
    {
        if (!_variables.TryGetValue(symbol.OriginalDefinition, out var name))
            name = _variables[symbol.OriginalDefinition] = module.Program.Names.ClaimLocal(symbol.Name is "" ? "_" : symbol.Name, _taken);
        return new(name);
    }

    /// <summary>Declares a variable that C# introduces inside an expression.</summary>
    public Js Declare(ILocalSymbol local)
    {
        TypeRules.Check(local.Type, local.Locations[0]);
        _undeclared.Add(Variable(local).Code);
        return Variable(local);
    }

    public Js UniqueName() => new($"${++_temporaries}");

    public Js Temporary()
    {
        var name = UniqueName();
        _undeclared.Add(name.Code);
        return name;
    }

    /// <summary>Evaluates a value once, by adding a step, and returns what stands for it afterwards.</summary>
    public Js Hold(Js value, List<Js> steps)
    {
        if (value.IsSettled)
            return value;
        var held = Temporary();
        steps.Add(held.Assign(value));
        return held;
    }

    /// <summary>Emits a statement, preceded by the declarations that its expressions need.</summary>
    public string WithDeclarations(Func<string> emit)
    {
        var outer = _undeclared;
        _undeclared = [];
        try
        {
            var code = emit();
            return _undeclared.Count == 0 ? code : $"let {string.Join(", ", _undeclared)};\n{code}";
        }
        finally
        {
            _undeclared = outer;
        }
    }

    public static T Within<T>(Stack<Js> stack, Js value, Func<T> emit)
    {
        stack.Push(value);
        var result = emit();
        stack.Pop();
        return result;
    }
}
