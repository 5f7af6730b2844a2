using Transpiler.Checks;
using Transpiler.Output;
using Transpiler.Rules;

namespace Transpiler.Emit;

/// <summary>Emits the patterns of one 'is' or 'switch'.</summary>
internal sealed class Patterns
{
    private readonly Body _body;
    private readonly List<Js> _steps;
    private readonly HashSet<ISymbol> _readOnce;
    private readonly Dictionary<string, Js> _remembered = [];

    /// <param name="steps">Takes what must run before the first test.</param>
    public Patterns(Body body, List<Js> steps, IEnumerable<IPatternOperation> patterns, IEnumerable<IOperation?> guards)
    {
        (_body, _steps) = (body, steps);

        // .NET reads a member once, however many patterns name it. That shows only if a second read could differ.
        var effects = body.Module.Program.Effects;
        var guardsWrite = guards.Any(guard => guard is not null && effects.MayWrite(guard));
        var parts = patterns.SelectMany(pattern => pattern.DescendantsAndSelf()).ToList();
        var reads = parts
            .OfType<IPropertySubpatternOperation>()
            .Select(property => (IMemberReferenceOperation)property.Member)
            .Where(read => effects.MayWrite(read) || guardsWrite && effects.MayReadState(read))
            .Select(read => read.Member);
        var deconstructors = parts
            .Select(part => (part as IRecursivePatternOperation)?.DeconstructSymbol)
            .OfType<IMethodSymbol>();
        _readOnce = reads
            .Concat(deconstructors.Where(method => method.IsOwnCode()))
            .GroupBy(member => member.FirstDeclaration(), SymbolEqualityComparer.Default)
            .Where(group => group.Count() > 1)
            .Select(group => group.Key!)
            .ToHashSet(SymbolEqualityComparer.Default);
    }

    public static IEnumerable<OperationKind> Kinds =>
        [
            OperationKind.ConstantPattern,
            OperationKind.RelationalPattern,
            OperationKind.DeclarationPattern,
            OperationKind.TypePattern,
            OperationKind.RecursivePattern,
            OperationKind.NegatedPattern,
            OperationKind.BinaryPattern,
            OperationKind.DiscardPattern,
            OperationKind.ListPattern,
        ];

    public static Js Is(Body body, IIsPatternOperation test)
    {
        var steps = new List<Js>();
        var result = new Patterns(body, steps, [test.Pattern], []).MatchOnce(body.Emit(test.Value), test.Pattern, "");
        return Js.Sequence([.. steps, result]);
    }

    /// <param name="value">Something that can be read more than once.</param>
    public Js Test(Js value, IPatternOperation pattern, IOperation? guard) =>
        Match(value, pattern, "").And(guard is null ? Js.True : _body.Emit(guard));

    public Js IsConstant(Js value, ITypeSymbol input, IOperation written)
    {
        var constant = written.ConstantValue.HasValue ? written : written.WithoutImplicitConversion();
        if (constant.ConstantValue.Value is null)
            return value.IsNull();

        // Only against a nullable type of its own may the constant have another type than the value.
        var type = input.IsValueType && input is not ITypeParameterSymbol ? input.Unwrapped() : constant.Type!;
        var literal = Conversions.Apply(_body, _body.Emit(constant), constant.Type!, type, constant);
        var isBare = type.Is(input.Unwrapped()) || !Boxes.AreNeededFor(type) && input is not ITypeParameterSymbol;
        var bare = isBare ? value : TypeTests.Narrowed(_body, value, input, type, constant);
        var equal = constant.ConstantValue.Value is double.NaN
            ? new Js("Number.isNaN").Call(bare)
            : Js.Binary(bare, "===", literal, Precedence.Equality);
        return isBare ? equal : TypeTests.HasType(_body, value, input, type, constant).And(equal);
    }

    private bool ReadsOnce(IPatternOperation pattern) =>
        pattern switch
        {
            INegatedPatternOperation negated => ReadsOnce(negated.Pattern),
            IRelationalPatternOperation => pattern.InputType.IsValueType && !pattern.InputType.IsNullableValue(),
            IConstantPatternOperation constant => constant.Value.ConstantValue is { HasValue: true, Value: null }
                || KeepsItsForm(pattern),
            _ => false,
        };

    /// <summary>Whether the value that matches is the value that was tested, and not one taken out of a box.</summary>
    private bool KeepsItsForm(IPatternOperation pattern) =>
        pattern.InputType is not ITypeParameterSymbol { IsReferenceType: false }
        && Narrowed(new("$0"), pattern, pattern.NarrowedType).Code == "$0";

    private ILocalSymbol? VariableOf(IPatternOperation pattern) =>
        pattern switch
        {
            INegatedPatternOperation negated => VariableOf(negated.Pattern),
            _ when !KeepsItsForm(pattern) => null,
            IBinaryPatternOperation { OperatorKind: BinaryOperatorKind.And } both => VariableOf(both.LeftPattern)
                ?? VariableOf(both.RightPattern),
            IDeclarationPatternOperation declared => declared.DeclaredSymbol as ILocalSymbol,
            _ => (pattern as IRecursivePatternOperation)?.DeclaredSymbol as ILocalSymbol,
        };

    /// <summary>
    /// Evaluates the value once, without a temporary where the pattern reads it once or has a variable to hold it.
    /// </summary>
    /// <param name="path">The members that lead to the value from the one that is switched on.</param>
    private Js MatchOnce(Js value, IPatternOperation pattern, string path)
    {
        if (ReadsOnce(pattern))
            return Match(value, pattern, path);
        if (VariableOf(pattern) is not { } local)
            return _body.Holding([value], held => Match(held[0], pattern, path));

        var variable = _body.Variable(local);
        var test = Match(variable, pattern, path);
        return test == variable.IsNotNull()
            ? variable.Assign(value).IsNotNull()
            : Js.Sequence(variable.Assign(value), test);
    }

    private Js Match(Js value, IPatternOperation pattern, string path)
    {
        _body.Record(pattern.Kind);
        return pattern switch
        {
            IDiscardPatternOperation => Js.True,
            IConstantPatternOperation constant => IsConstant(value, pattern.InputType, constant.Value),
            IRelationalPatternOperation bound => HasType(value, pattern, pattern.NarrowedType)
                .And(
                    Operators.Compare(
                        Narrowed(value, pattern, pattern.NarrowedType),
                        bound.OperatorKind,
                        _body.Emit(bound.Value)
                    )
                ),
            INegatedPatternOperation negated => Match(value, negated.Pattern, path).Not(),
            IBinaryPatternOperation { OperatorKind: BinaryOperatorKind.And } both => Match(
                    value,
                    both.LeftPattern,
                    path
                )
                .And(Match(Narrowed(value, pattern, both.RightPattern.InputType), both.RightPattern, path)),
            IBinaryPatternOperation either => Match(value, either.LeftPattern, path)
                .Or(Match(value, either.RightPattern, path)),
            ITypePatternOperation typed => HasType(value, pattern, typed.MatchedType),
            IDeclarationPatternOperation { MatchesNull: true } any => Bind(any.DeclaredSymbol, value),
            IDeclarationPatternOperation declared => HasType(value, pattern, declared.MatchedType!)
                .And(Bind(declared.DeclaredSymbol, Narrowed(value, pattern, declared.MatchedType!))),
            IRecursivePatternOperation recursive => HasType(value, pattern, recursive.MatchedType)
                .And(Recursive(Narrowed(value, pattern, recursive.MatchedType), recursive, path)),
            IListPatternOperation list => HasType(value, pattern, pattern.NarrowedType).And(List(value, list, path)),
            _ => throw Unsupported.Construct(pattern),
        };
    }

    private Js HasType(Js value, IPatternOperation pattern, ITypeSymbol wanted) =>
        TypeTests.HasType(_body, value, pattern.InputType, wanted, pattern);

    private Js Narrowed(Js value, IPatternOperation pattern, ITypeSymbol wanted) =>
        TypeTests.Narrowed(_body, value, pattern.InputType, wanted, pattern);

    private Js Recursive(Js value, IRecursivePatternOperation pattern, string path)
    {
        var test = pattern.DeconstructionSubpatterns.IsEmpty ? Js.True : Positional(value, pattern, path);
        foreach (var property in pattern.PropertySubpatterns)
        {
            var member = ((IMemberReferenceOperation)property.Member).Member;
            var next = $"{path}.{member.FirstDeclaration().ToDisplayString()}";
            var read = Members.Read(_body, member, value, property);
            test = test.And(
                MatchOnce(
                    _readOnce.Contains(member.FirstDeclaration()) ? Remembered(next, [read]).At(0) : read,
                    property.Pattern,
                    next
                )
            );
        }

        return test.And(Bind(pattern.DeclaredSymbol, value));
    }

    private Js Positional(Js value, IRecursivePatternOperation pattern, string path)
    {
        var steps = new List<Js>();
        var method = pattern.DeconstructSymbol as IMethodSymbol;
        var parts = Deconstructions
            .Parts(_body, value, pattern.MatchedType, method, pattern, steps)
            .ConvertAll(part => part.Value);
        if (method is not null && _readOnce.Contains(method.FirstDeclaration()))
        {
            var cell = Cell($"{path}.{method.ToDisplayString()}");
            steps = [cell.OrElse(cell.Assign(Js.Sequence([.. steps, Js.Array(parts)])))];
            parts = [.. parts.Select((_, position) => cell.At(position))];
        }

        // Reading a part of a tuple again costs less than holding it.
        var tests = pattern.DeconstructionSubpatterns.Select(
            (part, position) =>
                method is null
                    ? Match(parts[position], part, $"{path}.{position}")
                    : MatchOnce(parts[position], part, $"{path}.{position}")
        );
        return Js.Sequence([.. steps, tests.Aggregate(Js.True, (first, second) => first.And(second))]);
    }

    private Js List(Js value, IListPatternOperation pattern, string path)
    {
        var type = pattern.NarrowedType;
        var length = type.IsFromSource()
            ? Members.Read(_body, pattern.LengthSymbol!, value, pattern)
            : value.Member("length");
        var slice = pattern.Patterns.ToList().FindIndex(part => part is ISlicePatternOperation);
        Js FromEnd(int count) => Js.Binary(length, "-", Js.Literal(count), Precedence.Additive);

        var test =
            slice < 0
                ? Js.Binary(length, "===", Js.Literal(pattern.Patterns.Length), Precedence.Equality)
                : Js.Binary(length, ">=", Js.Literal(pattern.Patterns.Length - 1), Precedence.Relational);
        foreach (var (position, part) in pattern.Patterns.Index())
        {
            var after = pattern.Patterns.Length - position;
            if (part is ISlicePatternOperation { Pattern: { } rest } range)
            {
                var items = type.IsFromSource()
                    ? Slice(value, range, Js.Literal(position), FromEnd(pattern.Patterns.Length - 1))
                    : value.Member("slice").Call(Js.Literal(position), FromEnd(after - 1));
                test = test.And(MatchOnce(items, rest, $"{path}[{position}..^{after}]"));
            }
            else if (part is not (ISlicePatternOperation or IDiscardPatternOperation))
            {
                var index = slice >= 0 && position > slice ? FromEnd(after) : Js.Literal(position);
                test = test.And(MatchOnce(Element(value, index, pattern), part, $"{path}[{index}]"));
            }
        }

        return test.And(Bind(pattern.DeclaredSymbol, value));
    }

    private Js Element(Js items, Js index, IListPatternOperation pattern) =>
        pattern.NarrowedType.IsFromSource() ? Calls.Member(_body, pattern.IndexerSymbol!, items, [index], pattern)
        : pattern.NarrowedType.SpecialType == SpecialType.System_String ? items.Member("charCodeAt").Call(index)
        : new($"{items.AsOperand}[{index}]");

    private Js Slice(Js items, ISlicePatternOperation range, Js start, Js count) =>
        Calls.Member(_body, range.SliceSymbol!, items, [start, count], range);

    private Js Remembered(string path, IEnumerable<Js> values) =>
        Cell(path).OrElse(Cell(path).Assign(Js.Array(values)));

    private Js Cell(string path) =>
        _remembered.TryGetValue(path, out var cell) ? cell : _remembered[path] = _body.Copy(Js.Null, _steps);

    private Js Bind(ISymbol? variable, Js value) =>
        variable is ILocalSymbol local && _body.Declare(local) is var name && name != value
            ? Js.Sequence(name.Assign(value), Js.True)
            : Js.True;
}
