using Transpiler.Checks;
using Transpiler.Output;

namespace Transpiler.Emit;

/// <summary>
/// The state of emitting one member: its variables, and what 'this' and implicit receivers stand for.
/// </summary>
internal sealed class Body(Module module)
{
    private readonly Dictionary<ISymbol, string> _variables = new(SymbolEqualityComparer.Default);
    private readonly HashSet<string> _taken = [];
    private readonly HashSet<ISymbol> _hoisted = new(SymbolEqualityComparer.Default);
    private List<string> _undeclared = [];
    private int _temporaries;

    public Module Module => module;

    public Js This { get; init; } = new("this");

    /// <summary>Whether what the constructor was given is now found in fields of the instance.</summary>
    public bool ReadsFields { get; init; }

    /// <summary>The values that enclosing <c>?.</c> operators have tested.</summary>
    public Stack<Js> Tested { get; } = new();

    /// <summary>The objects that enclosing initialisers are filling.</summary>
    public Stack<Js> Initialized { get; } = new();

    public Stack<Js> Caught { get; } = new();

    /// <summary>The calls that are being replaced by the expressions of their methods.</summary>
    public Stack<InlinedCall> Inlined { get; } = new();

    public Js Emit(IOperation operation) => Expressions.Emit(this, operation);

    public Js Helper(string name, params IEnumerable<Js> arguments) => module.Helper(name).Call(arguments);

    public void Record(OperationKind kind) => module.Program.Features.Add(kind.ToString());

    public Js Variable(ISymbol symbol)
    {
        if (!_variables.TryGetValue(symbol.OriginalDefinition, out var name))
        {
            // The variables that the compiler adds to a query have names such as <>h__TransparentIdentifier0.
            var wanted = new Js(symbol.Name).IsIdentifier ? symbol.Name : "_";
            name = _variables[symbol.OriginalDefinition] = module.Program.Names.ClaimLocal(wanted, _taken);
        }

        return new(name);
    }

    /// <summary>Declares a variable that C# introduces inside an expression.</summary>
    public Js Declare(ILocalSymbol local)
    {
        TypeRules.Check(local.Type, local.Locations[0]);
        var variable = Variable(local);
        if (!IsHoisted(local) && !_undeclared.Contains(variable.Code))
            _undeclared.Add(variable.Code);
        return variable;
    }

    /// <summary>Declares variables ahead of the statements that C# declares them in.</summary>
    public string Hoist(IEnumerable<ILocalSymbol> locals)
    {
        var names = locals.Where(_hoisted.Add).Select(Variable).ToList();
        return names.Count == 0 ? "" : $"let {string.Join(", ", names)};";
    }

    public bool IsHoisted(ILocalSymbol local) => _hoisted.Contains(local);

    public Js UniqueName() => new($"${++_temporaries}");

    public Js Temporary()
    {
        var name = UniqueName();
        _undeclared.Add(name.Code);
        return name;
    }

    /// <summary>Evaluates a value once, by adding a step, and returns what stands for it afterwards.</summary>
    public Js Hold(Js value, List<Js> steps) => value.IsSettled ? value : Copy(value, steps);

    /// <summary>Evaluates a value into a temporary of its own, which may then be assigned to.</summary>
    public Js Copy(Js value, List<Js> steps)
    {
        var held = Temporary();
        steps.Add(held.Assign(value));
        return held;
    }

    /// <summary>Evaluates values once and in order, for an expression that assigns to no variable.</summary>
    public Js Holding(IReadOnlyList<Js> values, Func<IReadOnlyList<Js>, Js> use)
    {
        var steps = new List<Js>();
        var lastComputed = values.ToList().FindLastIndex(value => !value.IsIdentifier && !value.IsSettled);
        var held = values.Select((value, index) => index <= lastComputed ? Hold(value, steps) : value).ToList();
        return Js.Sequence([.. steps, use(held)]);
    }

    /// <summary>A function of some values, with temporaries of its own.</summary>
    public Js Lambda(int count, Func<IReadOnlyList<Js>, Js> result)
    {
        var parameters = Enumerable.Range(0, count).Select(_ => UniqueName()).ToList();
        var value = default(Js);
        var code = WithDeclarations(() => $"return {value = result(parameters)};");
        var isExpression = code.StartsWith("return ", StringComparison.Ordinal) && !value.Code.StartsWith('{');
        return new(
            $"({string.Join(", ", parameters)}) => {(isExpression ? value.ToString() : Js.Block(code))}",
            Precedence.Assignment
        );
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

    public static T Within<TItem, T>(Stack<TItem> stack, TItem value, Func<T> emit)
    {
        stack.Push(value);
        try
        {
            return emit();
        }
        finally
        {
            stack.Pop();
        }
    }
}
