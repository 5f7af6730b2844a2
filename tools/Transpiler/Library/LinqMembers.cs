namespace Transpiler.Library;

/// <summary>LINQ, deferred and repeatable as on .NET.</summary>
internal static class LinqMembers
{
    public static readonly Dictionary<string, Mapping> Table = new()
    {
        ["Enumerable.Range(int, int)"] = "$range({0}, {1})",
        ["Enumerable.Where(IEnumerable<T>, Func<T, bool>)"] = "$where({0}, {1})",
        ["Enumerable.Select(IEnumerable<T>, Func<T, T>)"] = "$select({0}, {1})",
        ["Enumerable.Select(IEnumerable<T>, Func<T, int, T>)"] = "$selectIndexed({0}, {1})",
        ["Enumerable.SelectMany(IEnumerable<T>, Func<T, IEnumerable<T>>)"] = "$selectMany({0}, {1})",
        ["Enumerable.Concat(IEnumerable<T>, IEnumerable<T>)"] = "$selectMany([{0}, {1}], part => part)",
        ["Enumerable.OfType(IEnumerable)"] = "$where({0}, item => item != null)",
        ["Enumerable.Skip(IEnumerable<T>, int)"] = "$skip({0}, {1})",
        ["Enumerable.Take(IEnumerable<T>, int)"] = "$take({0}, {1})",
        ["Enumerable.Chunk(IEnumerable<T>, int)"] = "$chunk({0}, {1})",
        ["Enumerable.Distinct(IEnumerable<T>)"] = new("$distinct({0})", KeyUse.Matched),
        ["Enumerable.GroupBy(IEnumerable<T>, Func<T, T>)"] = new("$groupBy({0}, {1})", KeyUse.Matched),
        ["IGrouping.Key"] = "{this}.key",

        ["Enumerable.OrderBy(IEnumerable<T>, Func<T, T>)"] = new("$orderBy({0}, {1}, $compareNumbers, 1)", KeyUse.OrderedAsNumber),
        ["Enumerable.OrderBy(IEnumerable<T>, Func<T, T>, IComparer<T>)"] = "$orderBy({0}, {1}, $compareOrdinal, 1)",
        ["Enumerable.OrderByDescending(IEnumerable<T>, Func<T, T>)"] = new("$orderBy({0}, {1}, $compareNumbers, -1)", KeyUse.OrderedAsNumber),
        ["Enumerable.ThenBy(IOrderedEnumerable<T>, Func<T, T>)"] = new("$thenBy({0}, {1}, $compareNumbers, 1)", KeyUse.OrderedAsNumber),
        ["Enumerable.ThenBy(IOrderedEnumerable<T>, Func<T, T>, IComparer<T>)"] = "$thenBy({0}, {1}, $compareOrdinal, 1)",
        ["Enumerable.ThenByDescending(IOrderedEnumerable<T>, Func<T, T>)"] = new("$thenBy({0}, {1}, $compareNumbers, -1)", KeyUse.OrderedAsNumber),

        ["Enumerable.Any(IEnumerable<T>, Func<T, bool>)"] = "$any({0}, {1})",
        ["Enumerable.All(IEnumerable<T>, Func<T, bool>)"] = "$all({0}, {1})",
        ["Enumerable.Count(IEnumerable<T>, Func<T, bool>)"] = "[...$where({0}, {1})].length",
        ["Enumerable.First(IEnumerable<T>)"] = "$first({0})",
        ["Enumerable.FirstOrDefault(IEnumerable<T>)"] = "$firstOr({0}, {default})",
        ["Enumerable.FirstOrDefault(IEnumerable<T>, Func<T, bool>)"] = "$firstOr($where({0}, {1}), {default})",
        ["Enumerable.LastOrDefault(IEnumerable<T>)"] = "[...{0}].at(-1) ?? {default}",
        ["Enumerable.Aggregate(IEnumerable<T>, T, Func<T, T, T>)"] = "$aggregate({0}, {1}, {2})",
        ["Enumerable.Sum(IEnumerable<T>, Func<T, double>)"] = "$aggregate($select({0}, {1}), 0, (sum, item) => sum + item)",
        ["Enumerable.ToArray(IEnumerable<T>)"] = "[...{0}]",
        ["Enumerable.ToList(IEnumerable<T>)"] = "[...{0}]",
    };
}
