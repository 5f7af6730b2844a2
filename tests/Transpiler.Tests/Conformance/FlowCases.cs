using static Transpiler.Tests.Conformance.Show;

namespace Transpiler.Tests.Conformance;

public static class FlowCases
{
    public static string LoopsAndBranches()
    {
        var seen = "";
        for (int low = 0, high = 9; low < high; low++, high--)
        {
            if (low == 1)
                continue;
            else if (low == 3)
                break;
            else
                seen += $"{low}{high}";
        }

        while (seen.Length < 6)
            seen += "w";
        {
            var inner = "block";
            seen += inner;
        }

        return seen;
    }

    public static string ClosuresShareAForVariableButNoOther()
    {
        var readers = new List<Func<int>>();
        for (var index = 0; index < 2; index++)
        {
            var copy = index;
            readers.Add(() => index);
            readers.Add(() => copy);
        }

        foreach (var item in Enumerable.Range(5, 2))
        {
            if (item is > 0 and var matched)
                readers.Add(() => item + matched);
        }

        var left = 2;
        while (left-- is > 0 and var round)
            readers.Add(() => round);
        return Ints(readers.Select(read => read()));
    }

    public static string NamesThatJavaScriptReserves()
    {
        var (function, arguments, undefined, Math) = (1, 2, 3, 4);
        int Twice(int function) => function * 2;
        return $"{function}{arguments}{undefined}{Math}{Twice(arguments)}{Factorial(4)}";

        static int Factorial(int let) => let < 2 ? 1 : let * Factorial(let - 1);
    }

    public static string OperandsAreEvaluatedOnceAndInOrder()
    {
        var trace = new Trace();
        int[] cells = [1];
        trace.Of("a", cells)[trace.Of("b", 0)] += trace.Of("c", 2);
        var joined = string.Join(trace.Of("d", "-"), trace.Of("e", new List<string> { "x", "y" }));
        var described = Describe(second: trace.Of("f", 2), first: trace.Of("g", 1));
        var nothing = trace.Of<int?>("h", null) + trace.Of("i", 1);
        _ = trace.Of("j", false) && trace.Of("k", true);
        return $"{trace.Text} {cells[0]} {joined} {described} {Describe(1)} {Describe(1, 2, 3, 4)} {nothing}";
    }

    public static string NullConditionals()
    {
        var trace = new Trace();
        string?[] texts = [null, " ab "];
        Func<int>? missing = null;
        string? lazy = null;
        int[]?[] arrays = [null, [0]];
        foreach (var array in arrays)
            array?[0] = trace.Of("assigned", 1);
        lazy ??= trace.Of("first", "set");
        lazy ??= trace.Of("second", "again");
        return All(texts, text =>
                $"{text?.Trim().Length}|{text?[trace.Of("i", 1)]}|{text?.Length > 1}|"
                + $"{Outcome(() => text ?? throw new InvalidOperationException("none"))}"
            )
            + missing?.Invoke()
            + lazy
            + trace.Text;
    }

    public static string TuplesAreValues()
    {
        var (first, second) = (1, 2);
        (first, second) = (second, first);
        var nested = (Name: "n", Point: (X: first, Y: 0.5));
        var copy = nested;
        nested = ("changed", nested.Point);
        var (name, (_, y)) = copy;
        return $"{first}{second}{name}{y}{nested.Name}{copy.Point.X}{copy.Item2.Item2}";
    }

    public static string IteratorsAreLazyAndStartAfresh()
    {
        var trace = new Trace();
        var countdown = CountDown(3, trace);
        return trace.Text + "|" + Ints(countdown) + Ints(countdown.Take(1)) + trace.Text;
    }

    public static string ExceptionsUnwind()
    {
        var trace = new Trace();
        try
        {
            try
            {
                throw new ParseException("bad input", 7);
            }
            catch (InvalidOperationException)
            {
                trace.Of("wrong", 0);
            }
            catch (ParseException failure)
            {
                trace.Of($"line {failure.Line}", 0);
                throw;
            }
            finally
            {
                trace.Of(" finally ", 0);
            }
        }
        catch (Exception failure)
        {
            return trace.Text + failure.Message + (failure is ParseException);
        }

        return "not reached";
    }

    public static async Task<string> TasksCarryResultsAndFailures()
    {
        var trace = new Trace();
        async Task<int> Step(int value)
        {
            await Task.CompletedTask;
            trace.Of($"{value}", 0);
            return value < 0
                ? throw new InvalidOperationException($"failed at {value}")
                : await Task.FromResult(value * 2);
        }

        var results = await Task.WhenAll(Enumerable.Range(1, 3).Select(Step));
        Func<Task<int>> later = async () => await Step(4) + 1;
        List<Task> mixed = [Step(-1), Step(5)];
        try
        {
            await Task.WhenAll(mixed);
            return "not reached";
        }
        catch (InvalidOperationException failure)
        {
            return $"{Ints(results)} {await later()} {failure.Message} {trace.Text}";
        }
    }

    private static string Describe(int first, int second = 9, params int[] rest) => $"{first}{second}{Ints(rest)}";

    private static IEnumerable<int> CountDown(int from, Trace trace)
    {
        try
        {
            while (true)
            {
                if (from == 0)
                    yield break;
                yield return trace.Of("y", from--);
            }
        }
        finally
        {
            trace.Of("end", 0);
        }
    }

    private sealed class ParseException(string message, int line) : Exception(message)
    {
        public int Line => line;
    }
}
