namespace Transpiler.Library.Tables;

/// <summary>
/// LINQ, deferred and repeatable as on .NET. The keys leave out "Enumerable.", and "*" is IEnumerable&lt;T&gt;.
/// </summary>
internal static class LinqMembers
{
    private static readonly string[] Numbers = ["int", "long", "double", "Nullable<int>", "Nullable<double>"];

    private static readonly Dictionary<string, string> Queries = new()
    {
        ["Empty()"] = "[]",
        ["Range(int, int)"] = "$range({0}, {1})",
        ["Repeat(T, int)"] = "$repeat({0}, {1})",
        ["AsEnumerable(*)"] = "{0}",
        ["Where(*, Func<T, bool>)"] = "$where({0}, {1})",
        ["Where(*, Func<T, int, bool>)"] = "$whereIndexed({0}, {1})",
        ["Select(*, Func<T, T>)"] = "$select({0}, {1})",
        ["Select(*, Func<T, int, T>)"] = "$selectIndexed({0}, {1})",
        ["Index(*)"] = "$selectIndexed({0}, (item, index) => [index, item])",
        ["SelectMany(*, Func<T, *>)"] = "$selectMany({0}, {1})",
        ["SelectMany(*, Func<T, *>, Func<T, T, T>)"] = "$selectPairs({0}, {1}, {2})",
        ["OfType(IEnumerable)"] = "$where({0}, {isOf0})",
        ["Cast(IEnumerable)"] = "$select({0}, {cast0})",
        ["SelectMany(*, Func<T, int, *>)"] = "$selectMany($selectIndexed({0}, {1}), items => items)",
        ["Concat(*, *)"] = "$concat({0}, {1})",
        ["Append(*, T)"] = "$append({0}, {1})",
        ["Prepend(*, T)"] = "$prepend({0}, {1})",
        ["DefaultIfEmpty(*)"] = "$defaultIfEmpty({0}, {default0})",
        ["DefaultIfEmpty(*, T)"] = "$defaultIfEmpty({0}, {1})",
        ["Skip(*, int)"] = "$skip({0}, {1})",
        ["SkipLast(*, int)"] = "$skipLast({0}, {1})",
        ["SkipWhile(*, Func<T, bool>)"] = "$skipWhile({0}, {1})",
        ["Take(*, int)"] = "$take({0}, {1})",
        ["TakeLast(*, int)"] = "$takeLast({0}, {1})",
        ["TakeWhile(*, Func<T, bool>)"] = "$takeWhile({0}, {1})",
        ["Chunk(*, int)"] = "$chunk({0}, {1})",
        ["Reverse(*)"] = "$reverse({0})",
        ["Reverse(T[])"] = "$reverse({0})",
        ["Zip(*, *)"] = "$zip({0}, {1})",
        ["Zip(*, *, Func<T, T, T>)"] = "$zip({0}, {1}, {2})",

        ["Distinct(*)"] = "$distinct({0}, {identity0})",
        ["DistinctBy(*, Func<T, T>)"] = "$distinctBy({0}, {1}, {identity1})",
        ["Union(*, *)"] = "$distinct($concat({0}, {1}), {identity0})",
        ["UnionBy(*, *, Func<T, T>)"] = "$unionBy({0}, {1}, {2}, {identity1})",
        ["Except(*, *)"] = "$exceptBy({0}, {1}, item => item, {identity0})",
        ["ExceptBy(*, *, Func<T, T>)"] = "$exceptBy({0}, {1}, {2}, {identity1})",
        ["Intersect(*, *)"] = "$intersectBy({0}, {1}, item => item, {identity0})",
        ["IntersectBy(*, *, Func<T, T>)"] = "$intersectBy({0}, {1}, {2}, {identity1})",
        ["GroupBy(*, Func<T, T>)"] = "$groupBy({0}, {1}, {identity1})",
        ["GroupBy(*, Func<T, T>, Func<T, T>)"] = "$groupValues({0}, {1}, {2}, {identity1})",
        ["GroupBy(*, Func<T, T>, Func<T, *, T>)"] = "$groupInto({0}, {1}, {2}, {identity1})",
        ["CountBy(*, Func<T, T>)"] = "$countBy({0}, {1}, {identity1})",
        ["Join(*, *, Func<T, T>, Func<T, T>, Func<T, T, T>)"] = "$joinOn({0}, {1}, {2}, {3}, {4}, {identity2})",
        ["GroupJoin(*, *, Func<T, T>, Func<T, T>, Func<T, *, T>)"] = "$groupJoin({0}, {1}, {2}, {3}, {4}, {identity2})",

        ["Order(*)"] = "$orderBy({0}, item => item, {compare0}, 1)",
        ["OrderDescending(*)"] = "$orderBy({0}, item => item, {compare0}, -1)",
        ["OrderBy(*, Func<T, T>)"] = "$orderBy({0}, {1}, {compare1}, 1)",
        ["OrderByDescending(*, Func<T, T>)"] = "$orderBy({0}, {1}, {compare1}, -1)",
        ["ThenBy(IOrderedEnumerable<T>, Func<T, T>)"] = "$thenBy({0}, {1}, {compare1}, 1)",
        ["ThenByDescending(IOrderedEnumerable<T>, Func<T, T>)"] = "$thenBy({0}, {1}, {compare1}, -1)",
    };

    private static readonly Dictionary<string, string> Results = new()
    {
        ["Any(*)"] = "$hasAny({0})",
        ["Any(*, Func<T, bool>)"] = "$any({0}, {1})",
        ["All(*, Func<T, bool>)"] = "$all({0}, {1})",
        ["Contains(*, T)"] = "$contains({0}, {1}, {shape0})",
        ["Contains(*, T) with a comparer"] = "$containsBy({0}, {1}, {identity0})",
        ["SequenceEqual(*, *)"] = "$sequenceEqual({0}, {1}, {identity0})",
        ["Count(*)"] = "$count({0})",
        ["Count(*, Func<T, bool>)"] = "[...$where({0}, {1})].length",

        ["First(*)"] = "$first({0})",
        ["First(*, Func<T, bool>)"] = "$firstMatch({0}, {1})",
        ["FirstOrDefault(*)"] = "$firstOr({0}, {default})",
        ["FirstOrDefault(*, T)"] = "$firstOr({0}, {1})",
        ["FirstOrDefault(*, Func<T, bool>)"] = "$firstOr($where({0}, {1}), {default})",
        ["FirstOrDefault(*, Func<T, bool>, T)"] = "$firstOr($where({0}, {1}), {2})",
        ["Last(*)"] = "$last({0})",
        ["Last(*, Func<T, bool>)"] = "$lastMatch({0}, {1})",
        ["LastOrDefault(*)"] = "$lastOr({0}, {default})",
        ["LastOrDefault(*, T)"] = "$lastOr({0}, {1})",
        ["LastOrDefault(*, Func<T, bool>)"] = "$lastOr($where({0}, {1}), {default})",
        ["Single(*)"] = "$single({0})",
        ["Single(*, Func<T, bool>)"] = "$singleMatch({0}, {1})",
        ["SingleOrDefault(*)"] = "$singleOr({0}, {default})",
        ["SingleOrDefault(*, Func<T, bool>)"] = "$singleMatchOr({0}, {1}, {default})",
        ["ElementAt(*, int)"] = "$nth({0}, {1})",
        ["ElementAtOrDefault(*, int)"] = "$nthOr({0}, {1}, {default})",

        ["Aggregate(*, Func<T, T, T>)"] = "$reduce({0}, {1})",
        ["Aggregate(*, T, Func<T, T, T>)"] = "$aggregate({0}, {1}, {2})",
        ["Aggregate(*, T, Func<T, T, T>, Func<T, T>)"] = "{3}($aggregate({0}, {1}, {2}))",
        ["Min(*)"] = "$extreme({0}, {compare0}, -1, {mayBeNull})",
        ["Max(*)"] = "$extreme({0}, {compare0}, 1, {mayBeNull})",
        ["Min(*, Func<T, T>)"] = "$extreme($select({0}, {1}), {compare1}, -1, {mayBeNull})",
        ["Max(*, Func<T, T>)"] = "$extreme($select({0}, {1}), {compare1}, 1, {mayBeNull})",
        ["MinBy(*, Func<T, T>)"] = "$extremeBy({0}, {1}, {compare1}, -1, {mayBeNull})",
        ["MaxBy(*, Func<T, T>)"] = "$extremeBy({0}, {1}, {compare1}, 1, {mayBeNull})",

        ["ToArray(*)"] = "$toList({0})",
        ["ToList(*)"] = "$toList({0})",
        ["ToHashSet(*)"] = "$addAll($set({identity0}), {0})",
        ["ToDictionary(*, Func<T, T>)"] = "$toDictionary({0}, {1}, item => item, $dictionary({identity1}), {key1})",
        ["ToDictionary(*, Func<T, T>, Func<T, T>)"] = "$toDictionary({0}, {1}, {2}, $dictionary({identity1}), {key1})",
        ["ToDictionary(IEnumerable<KeyValuePair<T, T>>)"] =
            "$fromPairs({0}, \"source\", $dictionary({identity0}), {key0})",
        ["ToDictionary(IEnumerable<ValueTuple<T, T>>)"] =
            "$fromPairs({0}, \"source\", $dictionary({identity0}), {key0})",
        ["ToLookup(*, Func<T, T>)"] = "$toLookup({0}, {1}, item => item, {identity1})",
        ["ToLookup(*, Func<T, T>, Func<T, T>)"] = "$toLookup({0}, {1}, {2}, {identity1})",
    };

    public static readonly Dictionary<string, string> Groups = new()
    {
        ["IGrouping.Key"] = "{this}.key",
        ["ILookup.Count"] = "{this}.length",
        ["ILookup.this[](T)"] = "{this}.find({0})",
        ["ILookup.Contains(T)"] = "{this}.find({0}).length > 0",
    };

    public static Dictionary<string, string> Operators =>
        Queries
            .Concat(Results)
            .Concat(Numbers.SelectMany(Totals))
            .ToDictionary(entry => $"Enumerable.{entry.Key.Replace("*", "IEnumerable<T>")}", entry => entry.Value);

    /// <summary>Each total has an overload for a sequence of one type of number, and one with a selector.</summary>
    private static IEnumerable<KeyValuePair<string, string>> Totals(string number)
    {
        (string Parameters, string Numbers)[] overloads =
        [
            ($"IEnumerable<{number}>", "{0}"),
            ($"*, Func<T, {number}>", "$select({0}, {1})"),
        ];
        var sum = number switch
        {
            "int" or "Nullable<int>" => "$sumInts",
            "long" => "$sumLongs",
            _ => "$sum",
        };
        foreach (var (parameters, numbers) in overloads)
        {
            yield return new($"Sum({parameters})", $"{sum}({numbers})");
            yield return new($"Average({parameters})", $"$average({numbers}, {{mayBeNull}})");
            yield return new($"Min({parameters})", $"$extreme({numbers}, $compareNumbers, -1, {{mayBeNull}})");
            yield return new($"Max({parameters})", $"$extreme({numbers}, $compareNumbers, 1, {{mayBeNull}})");
        }
    }
}
