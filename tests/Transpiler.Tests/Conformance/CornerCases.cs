using System.Text;
using System.Text.RegularExpressions;
using static Transpiler.Tests.Conformance.Show;

namespace Transpiler.Tests.Conformance;

/// <summary>Where the obvious JavaScript for a library member differs from .NET.</summary>
public static class CornerCases
{
    public static string NullArguments()
    {
        var (items, text) = ((List<int>)null!, (string)null!);
        return Do(() => _ = items.Select(item => item).ToList())
            + Do(() => _ = Enumerable.Range(0, 1).Where((Func<int, bool>)null!))
            + Do(() => _ = Enumerable.Range(0, 1).Concat(items))
            + Do(() => _ = items.OrderBy(item => item))
            + Do(() => _ = items.GroupBy(item => item))
            + Do(() => _ = items.ToHashSet())
            + Do(() => _ = items.Skip(1))
            + Do(() => _ = string.Join(",", items))
            + Do(() => _ = string.Join(",", (string[])null!))
            + Do(() => _ = text.First())
            + Do(() => _ = new List<int>(items))
            + Do(() => _ = Regex.Replace("a", "a", text))
            + Do(() => _ = new Dictionary<string, int> { [text] = 1 })
            + Do(() => _ = ((Dictionary<string, int>)null!).GetValueOrDefault("a"))
            + Do(() => _ = new[] { text }.ToDictionary(key => key));
    }

    public static string ChangingTheSourceFromAQuery()
    {
        Func<List<int>, IEnumerable<int>>[] queries =
        [
            list => list.Skip(1),
            list => list.Take(2),
            list => list.Distinct(),
            list => list.Concat([9]),
            list => list.Where(item => item > 0).Skip(1),
            list => list.SelectMany(item => new[] { item }),
            list => list.AsEnumerable().Reverse(),
            list => list.AsReadOnly(),
        ];
        return Each(queries, query =>
        {
            List<int> list = [1, 2, 3, 4];
            var seen = "";
            foreach (var item in query(list))
                seen += $"{item}{list.Remove(4)}";
            return seen;
        });
    }

    public static string AQueryThatStopsEarlyRunsTheFinallyBlock()
    {
        var trace = new Trace();
        IEnumerable<int> Numbers()
        {
            try
            {
                yield return trace.Of("1", 1);
                yield return trace.Of("2", 2);
            }
            finally
            {
                trace.Of("f ", 0);
            }
        }

        return $"{Numbers().First()}{Numbers().Any()}{Ints(Numbers().Take(1))}{Ints(Numbers().Take(0))}"
            + $"{Numbers().Zip([1]).Count()}{Numbers().SequenceEqual([2])}{Numbers().Contains(1)}{trace.Text}";
    }

    public static string GenericCodeComparesAndPrintsItsTypeArguments()
    {
        static string Tally<T>(params T[] items)
            where T : notnull
        {
            var counts = new Dictionary<T, int>();
            foreach (var item in items)
                counts[item] = counts.GetValueOrDefault(item) + 1;
            return $"{string.Join(",", counts)} {items.Max()} {items.ToList().IndexOf(items[^1])}";
        }

        return Tally(1.5, 1.5) + Tally('a', 'b') + Tally((1, "a"), (1, "a")) + Tally("b", "B");
    }

    public static string ReceiversAndArgumentsAreEvaluatedOnceInOrder()
    {
        var trace = new Trace();
        return trace.Of("a", "x,y").Split(trace.Of("b", ','), trace.Of("c", 1), trace.Of("d", StringSplitOptions.None))[
                0
            ]
            + Regex.Replace(trace.Of("e", "x"), "x", trace.Of("f", "y"))
            + trace
                .Of("g", new[] { 1 })
                .Aggregate(trace.Of("h", 1), (sum, item) => sum + item, trace.Of<Func<int, int>>("i", sum => -sum))
            + trace.Of("j", 1.5).ToString("F" + trace.Of("k", 1))
            + new StringBuilder(trace.Of("l", 4)).Append(trace.Of("m", "z"))
            + trace.Text;
    }

    public static string ConditionalAccessToLibraryMembers()
    {
        var (none, some) = ((StringBuilder?)null, (StringBuilder?)new("ab"));
        var (unknown, known) = ((double?)null, (double?)1.25);
        var lookup = (Dictionary<string, int>?)null;
        return $"{none?.Length}|{some?.Length}|{none?.ToString()}|{unknown?.ToString("F1")}|{known?.ToString("F1")}"
            + $"|{lookup?.Count}|{lookup?["a"]}|{lookup?.Keys.Count}|{known?.Equals(1.25)}";
    }

    public static string LongsInCollections()
    {
        long[] ids = [9_007_199_254_740_993, 2, 2];
        return $"{string.Join(",", ids.Distinct().Order())} {ids.Contains(2)} {ids.ToHashSet().Count}"
            + $" {ids.Min()} {ids.Max()} {ids.Sum()} {ids.Average()} {ids.Sum(id => -id)} {ids.Average(id => -id)}"
            + $" {ids.Min(id => -id)} {ids.Max(id => -id)} {ids[0]:N0} {-ids[0]:X} {ids[1]:D3} {ids[0]:G} {ids[1]:0.0}";
    }
}
