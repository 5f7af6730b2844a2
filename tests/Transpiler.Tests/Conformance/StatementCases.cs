using static Transpiler.Tests.Conformance.Show;

namespace Transpiler.Tests.Conformance;

public static class StatementCases
{
    public static string SwitchOnConstants()
    {
        var seen = "";
        foreach (var number in new[] { 1, 2, 3, 4, 5 })
        {
            switch (number)
            {
                default:
                    var text = "other";
                    seen += text;
                    break;
                case 1:
                case 2:
                    text = Twice("low");
                    seen += text;
                    continue;
                case 4:
                    while (true)
                        break;
                    seen += "four";
                    break;

                    static string Twice(string word) => word + word;
            }

            seen += ";";
        }

        return seen;
    }

    public static string SwitchOnPatterns()
    {
        object?[] values = [null, "a", "long", 2.5, 3, 40, 'c', true, new Trace()];
        return All(values, value =>
        {
            switch (value)
            {
                case null:
                    return "null";
                case "a":
                case 3:
                    return "constant";
                case string { Length: > 1 } text when text[0] == 'l':
                    return text;
                case int number and > 5:
                    return $"int {number + 1}";
                case char letter:
                    return $"char {letter}";
                case double or bool:
                    break;
                default:
                    return "unknown";
            }

            return "left";
        });
    }

    public static string DoAndConditionVariables()
    {
        var (seen, left) = ("", 4);
        do
        {
            if (left == 3)
                continue;
            seen += left;
        } while (--left is var rest && rest > 0);
        for (var index = 0; index * 2 is var doubled && doubled < 5; index++)
            seen += doubled;
        lock (new object())
            seen += "!";
        ;
        return seen;
    }

    public static string ForeachConvertsAndDeconstructs()
    {
        var seen = "";
        foreach (int whole in new[] { 1.9, -2.5 })
            seen += whole;
        foreach (var (x, (y, _)) in new[] { (1, new Pair(2, 3)), (4, new Pair(5, 6)) })
            seen += $"{x}{y}";
        return seen;
    }

    public static string DeconstructionFindsItsTargetsFirst()
    {
        var trace = new Trace();
        int[] cells = [1, 2, 3];
        var index = 0;
        (index, cells[index]) = (2, 9);
        (cells[1], cells[^1]) = (cells[2], cells[1]);
        (double wide, trace.Of("a", cells)[0]) = trace.Of("b", (7, 8));
        var (head, tail) = new Word("word");
        return $"{Ints(cells)} {index} {wide / 2} {trace.Text} {head} {tail}";
    }

    public static string VariablesExistBeforeTheirDeclarations()
    {
        Load();
        int count;
        int doubled = Half(8, out doubled) ? doubled * 2 : 0;
        Load();
        return $"{count} {doubled}";

        void Load() => count = 3;
    }

    public static string RefAndOutReachTheVariable()
    {
        var (first, second) = (1, 2);
        int[] cells = [5, 6];
        Swap(ref first, ref second);
        Swap(ref cells[first - 1], ref first);
        ref var cell = ref cells[0];
        cell += 10;
        Half(9, out cells[1]);
        Half(1, out _);
        var seen = Watch(in second, () => second = 70);
        return $"{first} {second} {Ints(cells)} {(Half(4, out var half) ? half : -1)} {seen} {Watch(3, () => { })}";
    }

    public static string FiltersChooseTheHandler()
    {
        int[] limits = [0, 1, 2];
        return All(limits, limit =>
        {
            try
            {
                throw new InvalidOperationException($"{limit}");
            }
            catch (InvalidOperationException error) when (error.Message is "1" and var message)
            {
                return message;
            }
            catch (Exception) when (2 / limit == 1)
            {
                return "two";
            }
            catch
            {
                return "the filter threw";
            }
        });
    }

    public static string UsingDisposesInReverse()
    {
        var trace = new Trace();
        try
        {
            using Scope first = new(trace, "1"),
                second = new(trace, "2");
            using (Scope? none = null)
            using (new Scope(trace, "3"))
                trace.Of("in", 0);
            var late = "late";
            Fail();

            void Fail() => throw new InvalidOperationException(late);
        }
        catch (InvalidOperationException error)
        {
            trace.Of(error.Message, 0);
        }

        return trace.Text;
    }

    public static string ListAndPositionalPatterns()
    {
        int[][] arrays =
        [
            [],
            [1],
            [1, 2],
            [3, 4, 5, 6],
        ];
        string[] words = ["", "ab", "axyb"];
        var ofNumbers = All(arrays, array => array switch
            {
                [] => "empty",
                [var only] => $"{only}",
                [1, ..] => "starts",
                [_, .. var middle, > 5 and var last] => Ints(middle) + last,
                _ => "other",
            });
        return ofNumbers
            + All(words, word => word is ['a', .. var inner, 'b'] ? inner : "no")
            + $"{new Pair(1, 2) is (1, > 1)} {new Word("ab") is ('a', { Length: 1 })} {new List<int> { 1 } is [1]}";
    }

    public static string PatternsReadAMemberOnce()
    {
        var word = new Word("ab");
        var seen = "";
        for (var round = 0; round < 2 && word is { Next: 9 } or { Next: 1 or 2 }; round++)
            seen += round;
        return seen
            + word switch
            {
                { Next: 9 } => "nine",
                { Next: 3 } => "three",
                _ => "other",
            }
            + word switch
            {
                ('x', _) => "x",
                (_, "b") => "b",
                _ => "other",
            }
            + word.Next;
    }

    private static bool Half(int number, out int half)
    {
        half = number / 2;
        return half * 2 == number;
    }

    private static void Swap<T>(ref T left, ref T right) => (left, right) = (right, left);

    private static int Watch(in int value, Action change)
    {
        change();
        return value;
    }

    private sealed record Pair(int Left, int Right);

    private sealed class Word(string text)
    {
        private int _reads;

        public int Next => ++_reads;

        public void Deconstruct(out char head, out string tail)
        {
            _reads += 10;
            (head, tail) = (text[0], text[1..]);
        }
    }

    private sealed class Scope(Trace trace, string name) : IDisposable
    {
        public void Dispose() => trace.Of(name, 0);
    }
}
