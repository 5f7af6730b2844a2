using static Transpiler.Tests.Conformance.Show;

namespace Transpiler.Tests.Conformance;

public static class CollectionCases
{
    public static string Chunks() =>
        All([0, 1, 2, 5, 9], size => Outcome(() => All(Enumerable.Range(1, 5).Chunk(size), chunk => Ints(chunk))));

    public static string ArraysCheckTheirBounds()
    {
        var numbers = new[] { 1, 2, 3 };
        numbers[0] += 5;
        numbers[1]++;
        double[] withNaN = [double.NaN];
        return Ints(numbers)
            + $"{numbers.Length} {numbers[^1]} {numbers.Contains(3)} {withNaN.Contains(double.NaN)}"
            + All([-1, 2, 3], index =>
                Outcome(() => $"{numbers[index]}")
                + Outcome(() => $"{numbers[index] = 0}")
                + Outcome(() => $"{new int[index].Length}")
            );
    }

    public static string Lists()
    {
        var list = new List<int> { 1, 2 };
        list.AddRange(list);
        list.RemoveAt(0);
        list[0] *= 10;
        IReadOnlyList<int> view = list;
        var seen =
            Ints(list)
            + $"{list.Count} {list[^1]} {view.Count} {view[0]}"
            + Outcome(() => $"{list[3]}")
            + Outcome(() => $"{view[-1]}")
            + Outcome(() => $"{list[9] = 1}");
        list.Clear();
        return seen + Ints(view);
    }

    public static string Dictionaries()
    {
        var ages = new Dictionary<string, int>
        {
            ["b"] = 1,
            ["__proto__"] = 2,
            ["10"] = 3,
            ["2"] = 4,
        };
        var keys = ages.Keys;
        ages["b"] += 10;
        var seen =
            $"{ages.Count} {ages.ContainsKey("toString")} {ages.TryGetValue("b", out var found)}"
            + $" {found} {ages.TryGetValue("x", out found)} {found} {ages.TryGetValue("2", out _)}"
            + $" {ages.GetValueOrDefault("x")} {ages.Remove("10")} {ages.Remove("10")}"
            + $" {Outcome(() => $"{ages["x"]}")} {Texts(keys)} {Texts(keys)} {Ints(ages.Values)}"
            + All(ages, entry => $"{entry.Key}={entry.Value}");
        foreach (var (name, age) in ages)
            seen += name + age;
        ages.Clear();
        Dictionary<double, string?> byNumber = [];
        byNumber[double.NaN] = null;
        return seen + ages.Count + byNumber.TryGetValue(double.NaN, out var nothing) + (nothing is null);
    }

    public static string Sets()
    {
        var set = new HashSet<string>();
        HashSet<int> numbers = [1, 2, 1];
        var seen = $"{set.Add("a")} {set.Add("a")} {set.Contains("a")} {set.Contains("A")} {set.Count} {Ints(numbers)}";
        set.Clear();
        return seen + set.Count;
    }

    public static string ChangingWhileEnumeratingThrows()
    {
        List<int> list = [1, 2];
        var entries = new Dictionary<int, int> { [1] = 1, [2] = 2 };
        return Outcome(() =>
            {
                foreach (var item in list)
                    list.Add(item);
                return "grew";
            })
            + Outcome(() =>
            {
                foreach (var (key, _) in entries)
                    entries.Remove(key);
                return $"{entries.Count}";
            });
    }

    public static string SpreadsCopy()
    {
        List<int> source = [1, 2];
        IEnumerable<int> copy = [0, .. source, .. source.Select(item => item * 2)];
        source.Add(3);
        return Ints(copy);
    }

    public static string LinqIsDeferredAndRepeatable()
    {
        var trace = new Trace();
        List<int> source = [1, 2, 3];
        var query = source.Where(item => trace.Of("w", item > 1)).Select(item => trace.Of("s", item * 2));
        source.Add(4);
        return $"{trace.Text}|{Ints(query.Take(1))}{trace.Text}|{query.First()}"
            + $"{Ints(query)}{Ints(query.Take(0))}{query.Any(item => item == 6)}{trace.Text}"
            + $"{Ints(query.Take(2).Skip(2))}{trace.Text}{Ints(query.Take(2).Skip(1))}";
    }

    public static string LinqOperators()
    {
        var numbers = Enumerable.Range(3, 4).Concat([3, 9]);
        int?[] gaps = [1, null, 0];
        string?[] words = ["a", null];
        return Ints(numbers.Distinct())
            + Ints(numbers.Skip(4))
            + Ints(numbers.Skip(-1).Take(99))
            + Ints(numbers.Select((item, index) => item * index).ToArray())
            + Ints(numbers.SelectMany(item => Enumerable.Range(0, item % 3)).ToList())
            + Ints(gaps.OfType<int>())
            + Texts(words.OfType<string>())
            + All(numbers.GroupBy(item => item % 3), group => group.Key + Ints(group))
            + $"{numbers.All(item => item > 3)} {numbers.Count(item => item == 3)}"
            + $" {numbers.Sum(item => item / 10.0)} {numbers.Aggregate("", (text, item) => item + text)}";
    }

    public static string LinqOnNothing()
    {
        var none = Enumerable.Range(0, 0);
        return $"{none.FirstOrDefault()} {none.LastOrDefault()} {none.FirstOrDefault(item => item > 0)}"
            + $" {none.Select(item => $"{item}").FirstOrDefault() is null} {none.All(item => item > 0)}"
            + $" {Outcome(() => $"{none.First()}")} {Outcome(() => Ints(Enumerable.Range(0, -1)))}"
            + $" {Enumerable.Range(1, 3).LastOrDefault()}";
    }

    public static string SortingIsStableAndOrdinal()
    {
        (string? Name, double? Score)[] rows =
        [
            ("b", 10),
            ("B", 9),
            (null, 10),
            ("é", null),
            ("a", double.NaN),
            ("b", 9),
            ("c", -1),
        ];
        string Names(IEnumerable<(string? Name, double? Score)> sorted) => All(sorted, row => $"{row.Name}{row.Score}");
        return Names(rows.OrderBy(row => row.Score))
            + Names(rows.OrderByDescending(row => row.Score))
            + Names(rows.OrderBy(row => row.Name, StringComparer.Ordinal).ThenBy(row => row.Score))
            + Names(
                rows.OrderBy(row => row.Score > 0)
                    .ThenByDescending(row => row.Score)
                    .ThenBy(row => row.Name, StringComparer.Ordinal)
            )
            + Ints(Enumerable.Range(0, 40).OrderBy(item => item % 2));
    }
}
