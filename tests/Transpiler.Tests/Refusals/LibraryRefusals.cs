using static Transpiler.Tests.Refusals.Refusal;

namespace Transpiler.Tests.Refusals;

internal static class LibraryRefusals
{
    private const string Culture = "System.Globalization.CultureInfo";

    public static IEnumerable<Refusal> All => [.. Members, .. Comparisons, .. Text, .. Patterns];

    private static Refusal[] Members =>
        [
            Statement("var at = text.«LastIndexOf('a', n)→Substring(0, n + 1).LastIndexOf('a')»;", "LastIndexOf(char)"),
            Statement("var size = «Math.Sinh(n)→(Math.Exp(n) - Math.Exp(-n)) / 2»;", "Write it with the members"),
            Statement("var one = «Task.FromResult(1).Result→await Task.FromResult(1)»;", "Use await"),
            Statement("«var later = →await »Task.Yield();", "straight before"),
            Statement("var all = new[] { 1 }.«Cast<double>()→Select(item => (double)item)»;", "Select with a cast"),
            Statement("var rest = «new Row()[1..]→new Row()[1]»;", "a plain index", Row),
            Statement("Func<object, string> show = «string.Concat→_ => string.Concat(text, text)»;", "in a lambda"),
            Statement("«IList<int>→IReadOnlyList<int>» items = new int[1];", "IReadOnlyList"),
            Statement(
                "«ArgumentOutOfRangeException.ThrowIfLessThan(text, \"a\")"
                    + "→if (text.CompareTo(\"a\") < 0) throw new ArgumentOutOfRangeException(nameof(text))»;",
                "and throw"
            ),
            Statement("string[] Names«<T>→»() «where T : struct, Enum→» => Enum.GetNames<«T→Mood»>();", "are erased"),
            Statement("throw new InvalidCastException(text«, n→»);", "Pass only a message"),
        ];

    private static Refusal[] Comparisons =>
        [
            Statement(
                "var mode = StringComparison.Ordinal; text.StartsWith(text, «mode→StringComparison.Ordinal»);",
                "Name the option"
            ),
            Statement(
                "var set = new HashSet<string>(«EqualityComparer<string>.Default→StringComparer.Ordinal»);",
                "StringComparer's properties"
            ),
            Statement("var keys = new List<Key>().OrderBy(key => key«→.Id»);", "Order by a number"),
            Statement("var set = new HashSet<«object→string»>();", "Compare strings"),
        ];

    private static Refusal[] Text =>
        [
            Statement($"var shown = n.ToString({Culture}.«CurrentUICulture→InvariantCulture»);", "InvariantCulture"),
            Statement("var shown = $\"{«new List<int>()→string.Join(',', new List<int>())»}\";", "string.Join"),
            Statement("var shown = n.ToString(«text→\"N0\"»);", "format as a literal"),
            Statement("var shown = n.ToString(«\"0.0e+0\"→\"E1\"»);", "standard format"),
            Statement("var shown = string.Format(\"{0}{1}\", n«→, n»);", "Give each {index}"),
        ];

    private static Refusal[] Patterns =>
        [
            Statement("Regex.IsMatch(text, «text→\"a\"»);", "pattern as a literal"),
            Statement("Regex.IsMatch(text, \"(a«→)»\");", "Correct it"),
            Statement("Regex.IsMatch(text, \"(?«>→:»a+)b\");", "plain, named"),
            Statement("Regex.«Match→Matches»(text, \"(?:([0-9]+)h|([0-9]+)m)«+→»\");", "loop over Matches"),
            Statement("Regex.IsMatch(text, \"(a«*→+»)*\");", "at least one character"),
            Statement(@"Regex.IsMatch(text, @""«\G→^»a"");", "Anchor with ^"),
            Statement(@"Regex.IsMatch(text, @""(a)?«\1→(.)»"");", "Capture both"),
            Statement("Regex.IsMatch(text, \"a\"«, RegexOptions.RightToLeft→»);", "Leave out RightToLeft"),
            Statement("var at = Regex.Match(text, \"«a(b)\").Groups[1]→(?<=a)b\")».Index;", "the whole match"),
        ];

    private static string Row =>
        "class Row { public int Length => 2; public int this[int at] => at;"
        + " public Row Slice(int from, int count) => this; }";
}
