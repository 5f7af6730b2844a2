namespace Transpiler.Library;

/// <summary>Arrays and lists are JavaScript arrays; a Dictionary is a Map and a HashSet is a Set.</summary>
internal static class CollectionMembers
{
    public static readonly Dictionary<string, Mapping> Table = new()
    {
        ["Array.Length"] = "{this}.length",
        ["IReadOnlyCollection.Count"] = "{this}.length",
        ["IReadOnlyList.this[](int)"] = "$itemAt({this}, {0})",
        ["MemoryExtensions.Contains(ReadOnlySpan<T>, T)"] = new("{0}.includes({1})", KeyUse.Matched),

        ["List..ctor()"] = "[]",
        ["List.Count"] = "{this}.length",
        ["List.this[](int)"] = "$itemAt({this}, {0})",
        ["List.set_Item(int, T)"] = "$setItem({this}, {0}, {1})",
        ["List.Add(T)"] = "{this}.push({0})",
        ["List.AddRange(IEnumerable<T>)"] = "$addRange({this}, {0})",
        ["List.Clear()"] = "{this}.length = 0",
        ["List.RemoveAt(int)"] = "$removeAt({this}, {0})",

        ["Dictionary..ctor()"] = "new Map()",
        ["Dictionary.Count"] = "{this}.size",
        ["Dictionary.this[](T)"] = "$lookUp({this}, {0})",
        ["Dictionary.set_Item(T, T)"] = "$setEntry({this}, {0}, {1})",
        ["Dictionary.Keys"] = "$keys({this})",
        ["Dictionary.Values"] = "$values({this})",
        ["Dictionary.Clear()"] = "{this}.clear()",
        ["Dictionary.ContainsKey(T)"] = "{this}.has({0})",
        ["Dictionary.Remove(T)"] = "{this}.delete({0})",
        ["Dictionary.TryGetValue(T, T)"] = "$tryGet({this}, {0}, {1}, {default})",
        ["CollectionExtensions.GetValueOrDefault(IReadOnlyDictionary<T, T>, T)"] = "{0}.get({1}) ?? {default}",
        ["KeyValuePair.Key"] = "{this}[0]",
        ["KeyValuePair.Value"] = "{this}[1]",

        ["HashSet..ctor()"] = "new Set()",
        ["HashSet.Count"] = "{this}.size",
        ["HashSet.Add(T)"] = "$addNew({this}, {0})",
        ["HashSet.Clear()"] = "{this}.clear()",
        ["HashSet.Contains(T)"] = "{this}.has({0})",
    };
}
