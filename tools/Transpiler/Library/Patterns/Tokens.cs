using System.Text.RegularExpressions;

namespace Transpiler.Library.Patterns;

/// <summary>The tokens of .NET's pattern syntax. Those of groups and escapes start after the "(" or "\".</summary>
internal static partial class Tokens
{
    [GeneratedRegex(@"\G(?<count>[*+?]|\{(?:(?<none>0+)|[0-9]+)(?:,[0-9]*)?\})")]
    public static partial Regex Quantifier();

    [GeneratedRegex(@"\G\?(?<on>[imnsxIMNSX]*)(?:-(?<off>[imnsxIMNSX]*))?[:)]")]
    public static partial Regex InlineOptions();

    [GeneratedRegex(@"\G\?<?[=!]")]
    public static partial Regex Lookaround();

    [GeneratedRegex(@"\G\?[<'](?<name>[A-Za-z_][A-Za-z0-9_]*)[>']")]
    public static partial Regex GroupName();

    [GeneratedRegex(@"\G(?:[1-9][0-9]*|k?[<'](?<name>\w+)[>'])")]
    public static partial Regex Reference();

    [GeneratedRegex(@"\G(?:[pP]\{[^}]*\}|x..|u....|c.|0[0-7]{0,2}|.)", RegexOptions.Singleline)]
    public static partial Regex Escaped();

    /// <summary>A class that JavaScript reads the same.</summary>
    [GeneratedRegex(@"^\[\^?(?!\])(?:[^\\\[\]]|\\[nrtu]|\\(?![\w-])[ -~])+\]\z")]
    public static partial Regex PlainClass();

    [GeneratedRegex(@"\G(?:\(\?#[^)]*\))*")]
    public static partial Regex Comments();

    [GeneratedRegex(@"\G(?:\(\?#[^)]*\)|[ \t\n\f\r]|#.*)*")]
    public static partial Regex CommentsAndSpace();
}
