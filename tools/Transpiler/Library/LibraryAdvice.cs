using Transpiler.Rules;

namespace Transpiler.Library;

/// <summary>What to write in place of the library uses that are refused.</summary>
internal static class LibraryAdvice
{
    public static readonly Advice UseOverload = new("Use {0}.");
    public static readonly Advice WriteItYourself = new(
        "Write it with the members in tools/Transpiler/Library/Tables, or add it there with a conformance case."
    );
    public static readonly Advice Await = new("Use await.");
    public static readonly Advice AwaitAtOnce = new("Put 'await' straight before the call.");
    public static readonly Advice SelectWithCast = new("Use Select with a cast, or a pattern.");
    public static readonly Advice SkipAndTake = new("Use Skip and Take, or a plain index.");
    public static readonly Advice WrapInLambda = new("Wrap the call in a lambda.");

    public static readonly Advice InvariantCulture = new("Pass CultureInfo.InvariantCulture.");
    public static readonly Advice ConstantOption = new("Name the option at the call, so that it can be checked.");
    public static readonly Advice KnownComparer = new("Pass one of StringComparer's properties, or select a key.");
    public static readonly Advice OrderByKey = new("Order by a number, a string, an enum or a tuple of those.");
    public static readonly Advice CompareParts = new(
        "Compare strings, numbers, enums, or records and tuples of those."
    );
    public static readonly Advice ReadOnlyInterface = new("Use IReadOnlyList<T> or IReadOnlyCollection<T>.");
    public static readonly Advice NameTheType = new("Generics are erased: use a type that is not a type parameter.");
    public static readonly Advice CompareYourself = new("Compare in an 'if', and throw.");

    public static readonly Advice ShowParts = new("Interpolate its parts, or join them with string.Join.");
    public static readonly Advice ConstantFormat = new("Write the format as a literal, so that it can be checked.");
    public static readonly Advice SimpleFormat = new("Use a standard format such as F2, or a plain one like #,##0.0%.");
    public static readonly Advice MatchingFormat = new("Give each {index} an argument, and double the other braces.");
    public static readonly Advice GiveMessage = new("Pass only a message, a parameter's name and an inner exception.");

    public static readonly Advice ConstantPattern = new("Write the pattern as a literal, so that it can be checked.");
    public static readonly Advice ValidPattern = new("Correct it: {0}");
    public static readonly Advice PlainGroups = new("Use plain, named and (?: groups, and lookarounds.");
    public static readonly Advice MatchEachRound = new(
        "JavaScript forgets captures between rounds: leave the repeat out, and loop over Matches."
    );
    public static readonly Advice RepeatSomething = new("Make the repeated part match at least one character.");
    public static readonly Advice AnchorAtStart = new("Anchor with ^, and match the rest of the text.");
    public static readonly Advice CaptureBoth = new("Capture both parts, and compare them in C#.");
    public static readonly Advice OrdinaryOptions = new("Leave out RightToLeft, ECMAScript and NonBacktracking.");
    public static readonly Advice IndexOfMatch = new("Use the Index of the whole match, with a lookbehind if need be.");
}
