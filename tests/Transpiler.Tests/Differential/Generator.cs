using System.Text.RegularExpressions;

namespace Transpiler.Tests.Differential;

/// <summary>Writes the program of one seed: a class whose Run method returns a log of all that it did.</summary>
internal sealed partial class Generator(int seed)
{
    public const string Support = """
        public enum Tone { Low, Middle, High }
        public sealed record Pair(int Id, string Name);
        public sealed class Cell { public int Value { get; set; } }
        public sealed class Scope(Log log) : IDisposable { public void Dispose() => log.Add("disposed"); }
        public sealed class Log
        {
            public string Text { get; private set; } = "";
            public void Add(string? line) => Text += line + "\n";
            public T Of<T>(int label, T value) { Text += $"<{label}>"; return value; }
            public void Attempt(Action step)
            {
                try { step(); }
                catch (Exception error) { Add($"{error.GetType().Name}: {error.Message}"); }
            }
        }
        public static class Support
        {
            public static T K<T>(T value) => value;
            public static int Mix(int first, int second) => first * 3 - second;
            public static int Bump(ref int total, int step) => total += step;
            public static string Cut(string text) => text.Length > 12 ? text[..12] : text;
        }
        """;

    private const int Steps = 6;

    private readonly Random _random = new(seed);
    private int _names;

    public string Program() =>
        $$"""
            using System.Text;
            using System.Text.RegularExpressions;
            using static Support;
            public static class Program{{seed}}
            {
                public static string Run()
                {
                    var (log, text, cell, pair) = (new Log(), new StringBuilder(), new Cell(), new Pair(2, "b"));
                    var (a, b, x, p, s, t, n) = (3, -7, 1.5, true, "a b", "B", (int?)null);
                    var (list, array) = (new List<int> { 3, 1, 2, 1 }, new[] { 5, 0, -4 });
                    var (set, queue) = (new HashSet<int> { 2, 0, 1 }, new Queue<int>(array));
                    var (words, later) = (new List<string> { "b" }, new List<Func<int>>());
                    var map = new Dictionary<string, int> { ["a"] = 1, ["B"] = 2, [""] = 3 };
            {{string.Join('\n', Enumerable.Range(0, Steps).Select(_ => Step()))}}
                    foreach (var call in later.Take(5))
                        log.Attempt(() => log.Add($"{call()}"));
                    log.Add($"{a} {b} {x} {p} {s} {t} {n} {cell.Value} {pair} {text} {string.Join(",", map)}");
                    return log.Text + string.Join(",", list.Concat(array).Concat(set).Concat(queue));
                }
            }
            """;

    private string Step() => $"        log.Attempt(() => {{ {Statement(new Context(Nesting: 2, Depth: 3, []))} }});";

    private string Statement(Context context)
    {
        var forms = _random.Next(10) switch
        {
            < 4 when context.Nesting > 0 => StatementForms.Compound,
            9 when context.IsInLoop => StatementForms.Jumps,
            _ => StatementForms.Simple,
        };
        return Fill(Pick(forms), context with { Depth = _random.Next(1, 4) });
    }

    private string Expression(string kind, Context context)
    {
        if (context.Depth > 0 && Grammar.Branches.TryGetValue(kind, out var branches) && _random.Next(5) > 0)
        {
            var allowed = branches.Where(form => !context.IsPure || form[0] != '!').ToList();
            if (allowed.Count > 0)
                return Fill(Pick(allowed).TrimStart('!'), context with { Depth = context.Depth - 1 });
        }

        var variables = context.Variables.Where(known => known.Kind == kind).Select(known => known.Name).ToList();
        return variables.Count > 0 && _random.Next(3) > 0 ? Pick(variables) : Pick(Grammar.Leaves[kind]);
    }

    private string Fill(string form, Context context)
    {
        var number = ++_names;

        // A statement's i# is in scope in its blocks, and a local function's in its body.
        var inner = form.Contains("i#") ? context.With("int", $"i{number}") : context;
        return Hole()
            .Replace(form.Replace("#", $"{number}"), hole => hole.Groups["kind"].Value switch
                {
                    "block" => Block(inner),
                    "loop" => Block(inner with { IsInLoop = true }),
                    var kind when hole.Groups["result"].Success => Lambda(kind, hole, context),
                    var kind => Expression(kind, kind == "int" && form.Contains("F#") ? inner : context),
                });
    }

    private string Block(Context context)
    {
        var inner = context with { Nesting = context.Nesting - 1 };
        return $"{{ {string.Join(' ', Enumerable.Range(0, _random.Next(1, 4)).Select(_ => Statement(inner)))} }}";
    }

    private string Lambda(string kind, Match hole, Context context)
    {
        var number = ++_names;
        var result = Expression(hole.Groups["result"].Value, context.With(kind, $"v{number}") with { IsPure = true });
        return $"v{number} => {(hole.Value.Contains(">>") ? $"log.Of({number}, {result})" : result)}";
    }

    private string Pick(IReadOnlyList<string> choices) => choices[_random.Next(choices.Count)];

    [GeneratedRegex("@(?<kind>[a-z]+)(?:>>?(?<result>[a-z]+))?")]
    private static partial Regex Hole();

    /// <param name="Nesting">How many more blocks may open.</param>
    /// <param name="Depth">How many more operators may apply.</param>
    private sealed record Context(int Nesting, int Depth, (string Kind, string Name)[] Variables)
    {
        public bool IsInLoop { get; init; }

        public bool IsPure { get; init; }

        public Context With(string kind, string name) => this with { Variables = [.. Variables, (kind, name)] };
    }
}
