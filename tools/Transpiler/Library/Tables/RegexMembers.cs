namespace Transpiler.Library.Tables;

/// <summary>Regular expressions. Runtime/regex.js says what each type is in JavaScript.</summary>
internal static class RegexMembers
{
    public static readonly Dictionary<string, string> Table = new()
    {
        ["Regex..ctor(string)"] = "{regex0}",
        ["Regex.IsMatch(string)"] = "$isMatch({this}, {0})",
        ["Regex.IsMatch(string, string)"] = "$isMatch({regex1}, {0})",
        ["Regex.Match(string)"] = "$match({this}, {0})",
        ["Regex.Match(string, string)"] = "$match({regex1}, {0})",
        ["Regex.Matches(string)"] = "$matches({this}, {0})",
        ["Regex.Matches(string, string)"] = "$matches({regex1}, {0})",
        ["Regex.Count(string)"] = "$matches({this}, {0}).length",
        ["Regex.Count(string, string)"] = "$matches({regex1}, {0}).length",
        ["Regex.Replace(string, string)"] = "$replacePattern({this}, {0}, {1})",
        ["Regex.Replace(string, string, string)"] = "$replacePattern({regex1}, {0}, {2})",
        ["Regex.Replace(string, MatchEvaluator)"] = "$replaceMatches({this}, {0}, {1})",
        ["Regex.Replace(string, string, MatchEvaluator)"] = "$replaceMatches({regex1}, {0}, {2})",
        ["Regex.Split(string)"] = "$splitAtMatches({this}, {0})",
        ["Regex.Split(string, string)"] = "$splitAtMatches({regex1}, {0})",

        ["MatchCollection.Count"] = "{this}.length",
        ["MatchCollection.this[](int)"] = "{this}[{0}] ?? $outOfRange(\"i\")",
        ["Match.Groups"] = "$groups({this})",
        ["GroupCollection.Count"] = "{this}.length",
        ["GroupCollection.this[](int)"] = "{this}[{0}] ?? []",
        ["GroupCollection.this[](string)"] = "[$groupText({this}.match, {0})]",
        ["Group.Success"] = "{this}[0] != null",
        ["Capture.Value"] = "{this}[0] ?? \"\"",
        ["Capture.Length"] = "{this}[0]?.length ?? 0",
    };
}
