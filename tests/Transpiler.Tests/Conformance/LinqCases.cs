using static Transpiler.Tests.Conformance.Show;

namespace Transpiler.Tests.Conformance;

public static class LinqCases
{
    private static readonly IEnumerable<int>[] Sources =
    [
        Enumerable.Empty<int>(),
        new List<int> { 4 },
        new[] { 3, 1, 4, 1, 5 },
        null!,
    ];
    private static readonly int[] Counts = [-1, 0, 2, 9];
    private static readonly string?[] Words = ["b", "B", null, "a", "Ab", "é"];

    public static string Slicing() =>
        Over(items => All(Counts, count => Ints(items.SkipLast(count)) + Ints(items.TakeLast(count))))
        + Over(items => Ints(items.SkipWhile(item => item > 2)) + Ints(items.TakeWhile(item => item > 2)))
        + Over(items => Ints(items.Append(8).Prepend(9).Reverse()) + Ints(items.ToArray().Reverse()))
        + Over(items => Ints(items.DefaultIfEmpty()) + Ints(items.DefaultIfEmpty(7).AsEnumerable()))
        + Over(items => Ints(items.Where((_, index) => index % 2 == 0)) + string.Concat(items.Index()))
        + Over(items => string.Concat(items.Zip("ab")) + Ints(items.Zip(items.Skip(1), (left, right) => left - right)))
        + Over(items => string.Concat(items.SelectMany(_ => "ab", (item, letter) => $"{item}{letter}")))
        + Each(Counts, count => Texts(Enumerable.Repeat("a", count)));

    public static string Picking() =>
        Over(items => $"{items.First(item => item > 3)}")
        + Over(items => $"{items.Last()}")
        + Over(items => $"{items.Last(item => item < 4)}")
        + Over(items => $"{items.Single()}")
        + Over(items => $"{items.Single(item => item > 3)}")
        + Over(items => $"{items.SingleOrDefault()}")
        + Over(items => $"{items.SingleOrDefault(item => item == 1)}")
        + Over(items => $"{items.FirstOrDefault(7)}{items.FirstOrDefault(item => item > 4, 7)}")
        + Over(items => $"{items.LastOrDefault(7)}{items.LastOrDefault(item => item < 4)}")
        + Over(items => $"{items.Any()}{items.Count()}{items.Contains(4)}{items.SequenceEqual([4])}")
        + Each(Counts, index => $"{Sources[2].ElementAtOrDefault(index)}{Sources[2].ElementAt(index)}")
        + Each(Counts, index => $"{Sources[2].Where(item => item > 0).ElementAt(index)}")
        + Words.ToList().Contains("A", StringComparer.OrdinalIgnoreCase);

    public static string Totals() =>
        Over(items =>
            $"{items.Sum()} {items.Sum(item => item * 2)} {items.Average()} {items.Average(item => item * 2)}"
        )
        + Over(items => $"{items.Min()} {items.Max()} {items.Min(item => -item)} {items.Max(item => -item)}")
        + Over(items => $"{items.MinBy(item => item % 3)} {items.MaxBy(item => item % 3)}")
        + Over(items =>
            $"{items.Aggregate((left, right) => left * right)}"
            + $" {items.Aggregate(1, (left, right) => left + right, sum => -sum)}"
        )
        + Try(() => $"{new[] { int.MaxValue, 1 }.Sum()}")
        + $"{Words.Min()} {Words.Max()} {Words.Min(word => word + "!")} {Words.Max(word => (word?.Length, word))}"
        + $"{Words.MaxBy(word => word?.Length)} {Words.Take(0).MinBy(word => word) is null}";

    public static string TotalsOfDoubles() =>
        Each(new double[][] { [], [0.1, 0.2, 0.3], [1, double.NaN, 2], [double.NaN] }, items =>
            $"{items.Sum()} {items.Average()} {items.Min()} {items.Max()}"
            + $" {items.Average(item => -item)} {items.Min(item => -item)} {items.Max(item => -item)}"
        );

    public static string TotalsPassOverNulls() => Each(new int?[][] { [], [null], [2, null, 5] }, items =>
        {
            var halves = items.Select(item => item / 2.0);
            return $"{items.Sum()} {items.Average()} {items.Min()} {items.Max()}"
                + $" {halves.Sum()} {halves.Average()} {halves.Min()} {halves.Max()}"
                + $" {items.Sum(item => item)} {items.Average(item => item)}"
                + $" {items.Min(item => item)} {items.Max(item => item)}"
                + $" {halves.Sum(half => half)} {halves.Average(half => half)}"
                + $" {halves.Min(half => half)} {halves.Max(half => half)}";
        });

    public static string Matching() =>
        Over(items => Ints(items.Union([5, 6])) + Ints(items.Except([4])) + Ints(items.Intersect([1, 4, 1])))
        + Over(items => Ints(items.DistinctBy(item => item % 2)) + Ints(items.UnionBy([6, 8], item => item % 3)))
        + Over(items => Ints(items.ExceptBy([0], item => item % 3)) + Ints(items.IntersectBy([1], item => item % 3)))
        + Over(items => string.Concat(items.CountBy(item => (item % 2, item > 3))))
        + Over(items => All(items.GroupBy(item => item % 2, item => -item), Ints))
        + Over(items => Ints(items.GroupBy(item => item % 2, (key, group) => key + group.Sum())))
        + Over(items => Texts(items.Join(Words, item => item, word => word?.Length, (item, word) => item + word)))
        + Over(items => Ints(items.GroupJoin(Words, item => item, word => word?.Length, (_, words) => words.Count())))
        + Texts(Words.Distinct(StringComparer.OrdinalIgnoreCase));

    public static string Collecting()
    {
        var byLength = Words.ToLookup(word => word?.Length);
        return Over(items => string.Concat(items.ToDictionary(item => $"{item}", item => -item)))
            + string.Concat(Counts.Index().ToDictionary().ToDictionary())
            + $"{byLength.Count}{byLength.Contains(9)}{Texts(byLength[null])}{Texts(byLength[1])}{Texts(byLength[9])}"
            + All(Counts.ToLookup(count => count > 0, count => -count), group => group.Key + Ints(group));
    }

    public static string Ordering() =>
        Texts(Words.Order())
        + Texts(Words.OrderDescending(StringComparer.OrdinalIgnoreCase))
        + Texts(Words.OrderBy(word => (word?.Length, word)))
        + Ints(Counts.Select(count => new Rank(count)).Order().Select(rank => rank.Value));

    public static string SkippedItemsAreNotProjected()
    {
        Func<IEnumerable<int>, int>[] uses =
        [
            items => items.Skip(2).Sum(),
            items => items.Take(4).Skip(1).Sum(),
            items => items.Last(),
            items => items.ElementAt(2),
            items => items.Count(),
            items => items.Any() ? 1 : 0,
        ];
        return Each(uses, use => Each([Sources[2], Sources[2].Where(item => item > 0), Enumerable.Range(0, 4)], items =>
            {
                var trace = new Trace();
                return use(items.Select(item => trace.Of($"{item}", item))) + ":" + trace.Text;
            }));
    }

    public static string RangeIsLazy() =>
        $"{Enumerable.Range(1, int.MaxValue).First(item => item * item > 50)}"
        + Try(() => Ints(Enumerable.Range(2, int.MaxValue)));

    public static string StringsAreSequencesOfCharacters()
    {
        IEnumerable<IEnumerable<char>> texts = new List<string> { "ab", "c" };
        return Ints(texts.SelectMany(text => text).Select(letter => letter - 'a'))
            + Ints(texts.Select(text => text.First() - 'a'));
    }

    public static string Casting() =>
        Try(() => Texts(new object[] { "a", "b" }.Cast<string>()))
        + Outcome(() => Texts(new object[] { "a", new Rank(1) }.Cast<string>()))
        + Ints(Counts.SelectMany((count, index) => new[] { count, index }));

    public static string PickingByType() =>
        Texts(new object?[] { "a", 1.5, null, new Rank(1) }.OfType<string>())
        + new object?[] { "a", null, new Rank(1) }
            .OfType<Rank>()
            .Count();

    private static string Over(Func<IEnumerable<int>, string> use) => Each(Sources, use);

    private sealed record Rank(int Value) : IComparable<Rank>
    {
        public int CompareTo(Rank? other) => other!.Value - Value;
    }
}
