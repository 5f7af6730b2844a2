namespace Transpiler.Library;

/// <summary>Numbers, strings, regular expressions, tasks and exceptions.</summary>
internal static class ScalarMembers
{
    public static readonly Dictionary<string, Mapping> Table = new()
    {
        ["Math.Abs(double)"] = "Math.abs({0})",
        ["Math.Exp(double)"] = "Math.exp({0})",
        ["Math.Log(double)"] = "Math.log({0})",
        ["Math.Floor(double)"] = "Math.floor({0})",
        ["Math.Max(double, double)"] = "Math.max({0}, {1})",
        ["Math.Max(int, int)"] = "Math.max({0}, {1})",
        ["Math.Min(double, double)"] = "Math.min({0}, {1})",
        ["Math.Min(int, int)"] = "Math.min({0}, {1})",
        ["Math.Round(double)"] = "$roundToEven({0})",
        ["Double.IsFinite(double)"] = "Number.isFinite({0})",
        ["Double.IsInteger(double)"] = "Number.isInteger({0})",
        ["Nullable.Value"] = "$valueOf({this})",

        ["Char.IsAsciiDigit(char)"] = "$isAsciiDigit({0})",
        ["Char.IsWhiteSpace(char)"] = "$isWhiteSpace({0})",
        ["Char.ConvertFromUtf32(int)"] = "$fromCodePoint({0})",
        ["String.Length"] = "{this}.length",
        ["String.this[](int)"] = "$charAt({this}, {0})",
        ["String.IsNullOrEmpty(string)"] = "!{0}",
        ["String.CompareOrdinal(string, string)"] = "$compareOrdinal({0}, {1})",
        ["String.Concat(IEnumerable<string>)"] = "[...{0}].join(\"\")",
        ["String.Join(string, IEnumerable<string>)"] = "[...{1}].join({0} ?? \"\")",
        ["String.Contains(char)"] = "{this}.includes($charText({0}))",
        ["String.Contains(string)"] = "{this}.includes({0})",
        ["String.StartsWith(char)"] = "{this}.startsWith($charText({0}))",
        ["String.StartsWith(string, StringComparison)"] = "{this}.startsWith({0})",
        ["String.EndsWith(char)"] = "{this}.endsWith($charText({0}))",
        ["String.EndsWith(string, StringComparison)"] = "{this}.endsWith({0})",
        ["String.IndexOf(char)"] = "{this}.indexOf($charText({0}))",
        ["String.IndexOf(char, int)"] = "$indexOf({this}, {0}, {1})",
        ["String.PadLeft(int, char)"] = "$padLeft({this}, {0}, {1})",
        ["String.Replace(string, string)"] = "$replace({this}, {0}, {1})",
        ["String.Split(char, StringSplitOptions)"] = "{this}.split($charText({0}))",
        ["String.ToLowerInvariant()"] = "$toLower({this})",
        ["String.Trim()"] = "$trim({this})",

        ["Regex..ctor(string)"] = "new RegExp({regex})",
        ["Regex.IsMatch(string)"] = "{this}.test({0})",
        ["Regex.Match(string)"] = "{this}.exec({0}) ?? []",
        ["Regex.Replace(string, MatchEvaluator)"] = "$replaceMatches({this}, {0}, {1})",
        ["Match.Groups"] = "{this}",
        ["GroupCollection.this[](int)"] = "[{this}[{0}]]",
        ["Group.Success"] = "{this}[0] != null",
        ["Capture.Value"] = "{this}[0] ?? \"\"",

        ["Task.CompletedTask"] = "Promise.resolve()",
        ["Task.FromResult(T)"] = "Promise.resolve({0})",
        ["Task.WhenAll(IEnumerable<Task<T>>)"] = "$whenAll({0})",
        ["Task.WhenAll(IEnumerable<Task>)"] = "$whenAll({0})",

        ["Exception.Message"] = "$messageOf({this})",
        ["InvalidOperationException..ctor(string)"] = "new $InvalidOperationException({0})",
    };
}
