namespace Transpiler.Library.Tables;

/// <summary>
/// The members that go with constructs of the language: long, events, lock, enumerators and ValueTask.
/// </summary>
internal static class LanguageMembers
{
    public static readonly Dictionary<string, string> Table = new()
    {
        ["Int64.CompareTo(long)"] = "$compareNumbers({this}, {0})",
        ["Int64.Parse(string)"] = "$parseLong({given0})",
        ["Int64.TryParse(string, long)"] = "$tryParseLong({0}, {1})",
        ["Math.Abs(long)"] = "$absLong({0})",
        ["Math.Max(long, long)"] = "$maxLong({0}, {1})",
        ["Math.Min(long, long)"] = "$minLong({0}, {1})",

        ["EventArgs.Empty"] = "$noEventArgs",
        ["Lock..ctor()"] = "new Object()",
        ["GC.SuppressFinalize(object)"] = "{0}",

        ["IEnumerable.GetEnumerator()"] = "$enumerator({this})",
        ["List.GetEnumerator()"] = "$enumerator({this})",
        ["IEnumerator.MoveNext()"] = "{this}.moveNext()",
        ["IEnumerator.Current"] = "{this}.current",

        ["ValueTask.CompletedTask"] = "null",
        ["ValueTask.FromResult(T)"] = "{0}",
    };
}
