using static Transpiler.Tests.Conformance.Show;

namespace Transpiler.Tests.Conformance;

public static class KeyCases
{
    private enum Tone
    {
        Low,
    }

    public static string Dictionaries()
    {
        var ages = new Dictionary<string, int>(4) { { "a", 1 }, { "b", 2 } };
        var keys = ages.Keys;
        return $"{ages.TryAdd("a", 9)}{ages.TryAdd("c", 3)}{ages.ContainsValue(3)}{ages.Remove("b", out var age)}{age}"
            + $"{ages.GetValueOrDefault("x", 7)}{ages.Keys.Count}{ages.Values.Count}{keys.Contains("a")}"
            + string.Join(",", new Dictionary<string, int>(ages))
            + string.Join(",", new Dictionary<string, int>(ages.Append(new KeyValuePair<string, int>("z", 0))))
            + Do(() => ages.Add("a", 0))
            + Do(() => ages["x"]++)
            + Do(() => ages.ContainsKey(null!))
            + Do(() => new Dictionary<Tone, int>()[Tone.Low]++)
            + Do(() => new Dictionary<(int, char), int>()[(1, 'c')]++);
    }

    public static string ANewEntryTakesTheSlotFreedLast()
    {
        var entries = Enumerable.Range(0, 6).ToDictionary(item => item);
        var set = entries.Keys.ToHashSet();
        foreach (var key in new[] { 1, 4, 2 })
            _ = entries.Remove(key) && set.Remove(key);
        foreach (var key in new[] { 7, 8, 9, 10 })
            _ = entries.TryAdd(key, key) && set.Add(key);
        return Ints(entries.Keys) + Ints(entries.Values) + Ints(set);
    }

    public static string OnlyAddingEndsAnEnumeration()
    {
        Action<Dictionary<int, int>, int>[] changes =
        [
            (entries, key) => entries[key]++,
            (entries, key) => entries.Remove(key),
            (entries, _) => entries.Clear(),
            (entries, key) => entries[key] = entries.Remove(key) ? 1 : 0,
        ];
        return Each(changes, change =>
        {
            var entries = new Dictionary<int, int> { [1] = 1, [2] = 2 };
            foreach (var key in entries.Keys)
                change(entries, key);
            return string.Join(",", entries);
        });
    }

    public static string KeysKeepTheirFirstSpelling()
    {
        var zeros = new Dictionary<double, int> { [Math.Round(-0.2)] = 1, [0] = 2 };
        var words = new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase) { ["Ä"] = 1, ["ä"] = 2 };
        var tags = new HashSet<string?>(["a", "A", null], StringComparer.OrdinalIgnoreCase);
        return string.Join(",", zeros) + string.Join(",", words) + Texts(tags) + tags.AsEnumerable().Contains("A");
    }

    public static string RecordsAndTuplesAreKeysByValue()
    {
        var owner = new Trace();
        HashSet<(string?, string?)> pairs = [("a,b", "c"), ("a", "b,c"), ("a", "b,c"), (null, "null"), ("null", null)];
        HashSet<Shape> shapes =
        [
            new Circle(0),
            new Circle(-0.0),
            new Square(0),
            new Circle(double.NaN),
            new Circle(double.NaN),
        ];
        HashSet<(Trace, int?)> owned = [(owner, null), (owner, null), (new Trace(), null), (owner, 0)];
        var chains = new Dictionary<Link, int> { [new(1, new(2, null))] = 1, [new(1, null)] = 2 };
        return $"{pairs.Count} {shapes.Count} {owned.Count}"
            + $" {chains[new(1, new(2, null))]} {shapes.ToList().IndexOf(new Square(0))}";
    }

    public static string Equality()
    {
        Shape?[] shapes = [null, new Circle(1), new Circle(1), new Square(1), new Circle(double.NaN)];
        var (nan, link) = ((double.NaN, "a"), new Link(1, new(2, null)));
        var copy = nan;
        return Each(shapes, left =>
                All(shapes, right => $"{left == right}{Equals(left, right)}{ReferenceEquals(left, right)}")
            )
            + $"{nan == copy}{nan != copy}{nan.Equals(copy)}"
            + $"{(1, link) == (1.0, link with { })}{link.Equals(link.Next)}{1.5.Equals(1.5)}";
    }

    public static string RecordsCompareCollectionsByReferenceAndEmptyArraysAreShared()
    {
        Tagged[] posts =
        [
            new([]),
            new([]),
            new(new List<string>()),
            new(new List<string>().ToArray()),
            new(Enumerable.Repeat("a", 0).ToArray()),
            new(["a"]),
            new(["a"]),
        ];
        return Each(posts, left => All(posts, right => $"{left == right}"));
    }

    public static string Sets()
    {
        int[][] others =
        [
            [],
            [1, 1],
            [3, 2, 1],
            [2, 4],
            [1, 2, 3, 4],
        ];
        return Each(others, other =>
        {
            HashSet<int> Changed(Action<HashSet<int>> change)
            {
                HashSet<int> changed = [1, 2, 3];
                change(changed);
                return changed;
            }

            var set = Changed(_ => { });
            return $"{set.IsSubsetOf(other)}{set.IsSupersetOf(other)}{set.Overlaps(other)}{set.SetEquals(other)}"
                + Ints(Changed(all => all.UnionWith(other)))
                + Ints(Changed(all => all.ExceptWith(other)))
                + Ints(Changed(all => all.IntersectWith(other)))
                + set.RemoveWhere(item => item > 1);
        });
    }

    public static string Interfaces()
    {
        IDictionary<string, int> entries = new Dictionary<string, int> { ["a"] = 1 };
        IReadOnlyDictionary<string, int> view = new Dictionary<string, int> { ["a"] = 1 };
        ISet<int> set = new HashSet<int>();
        IReadOnlySet<int> fixedSet = new HashSet<int> { 1 };
        entries.Add("b", 2);
        entries["a"] += 5;
        return $"{entries.Count}{entries.ContainsKey("a")}"
            + $"{entries.TryGetValue("a", out var value)}{value}{entries.Remove("b")}"
            + $"{Texts(entries.Keys)}{Ints(entries.Values)}{Texts(view.Keys)}{Ints(view.Values)}"
            + $"{view.Count}{view["a"]}{view.ContainsKey("b")}{view.TryGetValue("b", out value)}{value}"
            + $"{set.Add(1)}{fixedSet.Contains(1)}{fixedSet.Overlaps(set)}{fixedSet.SetEquals(set)}";
    }

    private sealed record Tagged(IReadOnlyList<string> Tags);

    private abstract record Shape;

    private sealed record Circle(double Size) : Shape;

    private sealed record Square(double Size) : Shape;

    private sealed record Link(int Value, Link? Next);
}
