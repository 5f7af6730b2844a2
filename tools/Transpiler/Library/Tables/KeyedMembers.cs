namespace Transpiler.Library.Tables;

/// <summary>Dictionaries and sets are the class in Runtime/tables.js. A pair is an array of two.</summary>
internal static class KeyedMembers
{
    public static readonly Dictionary<string, string> Dictionaries = new()
    {
        ["Dictionary..ctor()"] = "$dictionary({identity0})",
        ["Dictionary..ctor(int)"] = "$withCapacity({0}, $dictionary({identity0}))",
        ["Dictionary..ctor(IDictionary<T, T>)"] = "$fromPairs({0}, \"dictionary\", $dictionary({identity0}), {key0})",
        ["Dictionary..ctor(IEnumerable<KeyValuePair<T, T>>)"] =
            "$fromPairs({0}, \"collection\", $dictionary({identity0}), {key0})",
        ["Dictionary.Count"] = "{this}.length",
        ["Dictionary.this[](T)"] = "$lookUp({this}, {0}, {key0})",
        ["Dictionary.set_Item(T, T)"] = "$setEntry({this}, {0}, {1})",
        ["Dictionary.Keys"] = "$keys({this})",
        ["Dictionary.Values"] = "$values({this})",
        ["Dictionary.Add(T, T)"] = "$addEntry({this}, {0}, {1}, {key0})",
        ["Dictionary.TryAdd(T, T)"] = "$tryAdd({this}, {0}, {1})",
        ["Dictionary.Clear()"] = "$clearTable({this})",
        ["Dictionary.ContainsKey(T)"] = "$has({this}, {0})",
        ["Dictionary.ContainsValue(T)"] = "$contains($values({this}), {0}, {shape1})",
        ["Dictionary.Remove(T)"] = "$removeKey({this}, {0})",
        ["Dictionary.Remove(T, T)"] = "$takeEntry({this}, {0}, {1}, {default})",
        ["Dictionary.TryGetValue(T, T)"] = "$tryGet({this}, {0}, {1}, {default})",
        ["KeyCollection.Count"] = "{this}.length",
        ["KeyCollection.Contains(T)"] = "$has({this}._keysOf, {0})",
        ["ValueCollection.Count"] = "{this}.length",

        ["IReadOnlyDictionary.this[](T)"] = "$lookUp({this}, {0}, {key0})",
        ["IReadOnlyDictionary.Keys"] = "$keys({this})",
        ["IReadOnlyDictionary.Values"] = "$values({this})",
        ["IReadOnlyDictionary.ContainsKey(T)"] = "$has({this}, {0})",
        ["IReadOnlyDictionary.TryGetValue(T, T)"] = "$tryGet({this}, {0}, {1}, {default})",
        ["IDictionary.this[](T)"] = "$lookUp({this}, {0}, {key0})",
        ["IDictionary.set_Item(T, T)"] = "$setEntry({this}, {0}, {1})",
        ["IDictionary.Keys"] = "$keys({this})",
        ["IDictionary.Values"] = "$values({this})",
        ["IDictionary.Add(T, T)"] = "$addEntry({this}, {0}, {1}, {key0})",
        ["IDictionary.ContainsKey(T)"] = "$has({this}, {0})",
        ["IDictionary.Remove(T)"] = "$removeKey({this}, {0})",
        ["IDictionary.TryGetValue(T, T)"] = "$tryGet({this}, {0}, {1}, {default})",
        ["CollectionExtensions.GetValueOrDefault(IReadOnlyDictionary<T, T>, T)"] =
            "$valueOrDefault({0}, {1}, {default})",
        ["CollectionExtensions.GetValueOrDefault(IReadOnlyDictionary<T, T>, T, T)"] = "$valueOrDefault({0}, {1}, {2})",

        ["KeyValuePair..ctor(T, T)"] = "[{0}, {1}]",
        ["KeyValuePair.Create(T, T)"] = "[{0}, {1}]",
        ["KeyValuePair.Key"] = "{this}[0]",
        ["KeyValuePair.Value"] = "{this}[1]",
    };

    public static readonly Dictionary<string, string> Sets = new()
    {
        ["HashSet..ctor()"] = "$set({identity0})",
        ["HashSet..ctor(IEnumerable<T>)"] = "$addAll($set({identity0}), {0}, \"collection\")",
        ["HashSet..ctor(int)"] = "$withCapacity({0}, $set({identity0}))",
        ["HashSet.Count"] = "{this}.length",
        ["HashSet.Add(T)"] = "$addNew({this}, {0})",
        ["HashSet.Remove(T)"] = "$removeKey({this}, {0})",
        ["HashSet.RemoveWhere(Predicate<T>)"] = "$removeWhere({this}, {0})",
        ["HashSet.Clear()"] = "$clearTable({this})",
        ["HashSet.Contains(T)"] = "$has({this}, {0})",
        ["HashSet.UnionWith(IEnumerable<T>)"] = "$addAll({this}, {0}, \"other\")",
        ["HashSet.ExceptWith(IEnumerable<T>)"] = "$exceptWith({this}, {0})",
        ["HashSet.IntersectWith(IEnumerable<T>)"] = "$intersectWith({this}, {0})",
        ["HashSet.IsSubsetOf(IEnumerable<T>)"] = "$isSubset({this}, {0})",
        ["HashSet.IsSupersetOf(IEnumerable<T>)"] = "$isSuperset({this}, {0})",
        ["HashSet.Overlaps(IEnumerable<T>)"] = "$overlaps({this}, {0})",
        ["HashSet.SetEquals(IEnumerable<T>)"] = "$setEquals({this}, {0})",
        ["ISet.Add(T)"] = "$addNew({this}, {0})",
        ["IReadOnlySet.Contains(T)"] = "$has({this}, {0})",
        ["IReadOnlySet.Overlaps(IEnumerable<T>)"] = "$overlaps({this}, {0})",
        ["IReadOnlySet.SetEquals(IEnumerable<T>)"] = "$setEquals({this}, {0})",
    };
}
