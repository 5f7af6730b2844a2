namespace Transpiler.Tests.Differential;

/// <summary>
/// The forms that generated programs are made of. <c>@kind</c> is a hole for another form. <c>@int>bool</c> is a
/// lambda that neither throws nor has effects, since LINQ may skip calls, and <c>@int>>bool</c> is one that logs.
/// A form that starts with "!" may throw or has an effect. <c>#</c> is a number that makes a name unique.
/// </summary>
internal static class Grammar
{
    /// <summary>Numbers pass through K, since the compiler rejects constants that overflow or divide by zero.</summary>
    public static readonly Dictionary<string, string[]> Leaves = new()
    {
        ["int"] =
        [
            "a",
            "b",
            "cell.Value",
            "K(0)",
            "K(1)",
            "K(-1)",
            "K(2)",
            "K(7)",
            "K(46341)",
            "K(int.MaxValue)",
            "K(int.MinValue)",
        ],
        ["small"] = ["K(0)", "K(1)", "K(2)", "K(3)", "K(-1)", "K(5)"],
        ["double"] =
        [
            "x",
            "K(0.0)",
            "K(-0.0)",
            "K(0.5)",
            "K(2.5)",
            "K(-1.005)",
            "K(0.1)",
            "K(1234.5678)",
            "K(1e21)",
            "K(double.NaN)",
        ],
        ["bool"] = ["p", "K(true)", "K(false)"],
        ["char"] = ["K('a')", "K('B')", "K('7')", "K(' ')", "K(',')", "K('é')"],
        ["string"] =
        [
            "s",
            "t",
            "\"\"",
            "\"a\"",
            "\"a,B,,c \"",
            "\" 12 \"",
            "\"-1.5e2\"",
            "\"Straße é\"",
            "\"ab12 cd_3\\n\"",
        ],
        ["maybe"] = ["n", "K<int?>(null)", "K<int?>(3)"],
        ["tone"] = ["K(Tone.Low)", "K(Tone.High)"],
        ["pair"] = ["pair", "new Pair(1, \"a\")"],
        ["ints"] = ["list", "array", "set", "queue", "map.Values", "Enumerable.Range(-1, 5)", "new List<int>()"],
        ["seekable"] = ["list", "array", "Enumerable.Range(1, 4)"],
        ["strings"] = ["words", "map.Keys"],
        ["place"] = ["a", "b", "cell.Value"],
        ["format"] = ["F0", "F2", "N1", "P1", "E2", "G3", "0.0", "#,##0.##", "0%", "000", "+0.0;-0.0;zero"],
        ["comparison"] = ["StringComparison.Ordinal", "StringComparison.OrdinalIgnoreCase"],
        ["splitting"] = ["StringSplitOptions.None", "StringSplitOptions.RemoveEmptyEntries", "(StringSplitOptions)3"],
        ["pattern"] = [@"@""\d+""", @"@""(\w)(\W)?""", @"@""\b[a-c]|,$""", @"@""(?i)b|\s*""", @"@""(?<first>.)(.)"""],
    };

    public static readonly Dictionary<string, string[]> Branches = new()
    {
        ["int"] = ValueForms.Integers,
        ["small"] = ["(@int % 6)"],
        ["double"] = ValueForms.Doubles,
        ["bool"] = ValueForms.Booleans,
        ["char"] = ["!@string[@small]", "char.ToUpperInvariant(@char)", "((char)(@int & 127))"],
        ["string"] = ValueForms.Strings,
        ["maybe"] = ["(@maybe + @int)", "(@bool ? @maybe : null)", "!(@maybe / @maybe)", "@ints.Max(v# => (int?)v#)"],
        ["tone"] = ["((Tone)(@int & 3))"],
        ["pair"] = ["new Pair(@small, @string)", "(@pair with { Id = @small })"],
        ["ints"] = QueryForms.Integers,
        ["seekable"] = QueryForms.Logged,
        ["strings"] = QueryForms.Strings,
        ["place"] = ["!list[@small]", "!array[@small]", "!map[@string]", "!log.Of(#, cell).Value"],
    };
}
