using System.Globalization;
using System.Text.RegularExpressions;
using Transpiler.Rules;
using static Transpiler.Library.Patterns.Tokens;

namespace Transpiler.Library.Patterns;

/// <summary>Reads a valid .NET pattern and writes JavaScript's, refusing what the two engines do differently.</summary>
internal sealed class PatternReader(string pattern, RegexOptions given, IOperation at)
{
    private const string AtEnd = @"(?=\n?$)";

    private readonly List<string?> _groupNames = [];
    private readonly Dictionary<int, Piece> _closed = [];
    private readonly List<int> _referenced = [];
    private RegexOptions _options = given;
    private int _position;
    private bool _hasNumberedReference;
    private int _lookbehinds;

    /// <summary>JavaScript's number for each group, in .NET's order, which has the named ones last.</summary>
    public IReadOnlyList<int> GroupOrder =>
        [0, .. Enumerable.Range(1, _groupNames.Count).OrderBy(number => _groupNames[number - 1] is not null)];

    private bool IgnoresCase => _options.HasFlag(RegexOptions.IgnoreCase);

    public string Translate()
    {
        var whole = Alternatives();

        // A reference to a group that took no part fails on .NET, and matches nothing in JavaScript.
        var mixesNumbers = _hasNumberedReference && _groupNames.Exists(name => name is not null);
        if (_referenced.Exists(whole.Optional.Contains) || mixesNumbers)
            throw Refused("This backreference", LibraryAdvice.CaptureBoth);
        return whole.Code;
    }

    private Piece Alternatives()
    {
        var branches = new List<Piece> { Sequence() };
        while (Take("|"))
            branches.Add(Sequence());
        int[] groups = [.. branches.SelectMany(branch => branch.Groups)];
        return branches is [var only]
            ? only
            : new(
                string.Join('|', branches.Select(branch => branch.Code)),
                branches.Exists(branch => branch.MayBeEmpty)
            )
            {
                Groups = groups,
                Optional = groups,
            };
    }

    private Piece Sequence()
    {
        var pieces = new List<Piece>();
        while (SkipComments() && pattern[_position] is not ('|' or ')'))
            pieces.Add(Repeated(Atom()));
        return new(string.Concat(pieces.Select(piece => piece.Code)), pieces.TrueForAll(piece => piece.MayBeEmpty))
        {
            Groups = [.. pieces.SelectMany(piece => piece.Groups)],
            Optional = [.. pieces.SelectMany(piece => piece.Optional)],
        };
    }

    private Piece Repeated(Piece atom)
    {
        if (!SkipComments() || Take(Quantifier()) is not { } quantifier)
            return atom;
        var count = quantifier.Groups["count"].Value;
        var maySkip = count is "?" or "*" || quantifier.Groups["none"].Success;
        if (atom.MayBeEmpty)
            throw Refused("Repeating a part that can match nothing", LibraryAdvice.RepeatSomething);
        if (atom.Optional.Length > 0 && count is not ("?" or "{0,1}" or "{1}"))
            throw Refused("A repeated part with a group that it can leave out", LibraryAdvice.MatchEachRound);
        var code = atom.Code + count + (SkipComments() && Take("?") ? "?" : "");
        return atom with { Code = code, MayBeEmpty = maySkip, Optional = maySkip ? atom.Groups : atom.Optional };
    }

    private Piece Atom()
    {
        var isMultiline = _options.HasFlag(RegexOptions.Multiline);
        var letter = pattern[_position++];
        return letter switch
        {
            '(' => Group(),
            '[' => new(Class()),
            '\\' => Escape(),
            '.' => new(_options.HasFlag(RegexOptions.Singleline) ? "[^]" : @"[^\n]"),
            '^' => new(isMultiline ? @"(?<![^\n])" : "^", MayBeEmpty: true),
            '$' => new(isMultiline ? @"(?![^\n])" : AtEnd, MayBeEmpty: true),
            _ => new(
                IgnoresCase ? CharacterSets.Spell(Regex.Escape($"{letter}"), _options) : CharacterSets.Letter(letter)
            ),
        };
    }

    private Piece Group()
    {
        var outer = _options;
        if (Take(InlineOptions()) is { } inline)
        {
            _options = (_options | OptionsIn(inline.Groups["on"].Value)) & ~OptionsIn(inline.Groups["off"].Value);
            return inline.Value.EndsWith(')') ? new("", MayBeEmpty: true) : Enclosed("(?:", outer);
        }

        if (Take(Lookaround()) is { } look)
        {
            var depth = look.Value.Contains('<') ? 1 : 0;
            _lookbehinds += depth;
            var inner = Enclosed($"({look.Value}", outer);
            _lookbehinds -= depth;
            return inner with
            {
                MayBeEmpty = true,
                Optional = look.Value.EndsWith('!') ? inner.Groups : inner.Optional,
            };
        }

        var name = Take(GroupName())?.Groups["name"].Value;
        if (name is null ? pattern[_position] == '?' : _groupNames.Contains(name))
            throw Refused($"The group at position {_position - 1}", LibraryAdvice.PlainGroups);
        if (name is null && _options.HasFlag(RegexOptions.ExplicitCapture))
            return Enclosed("(?:", outer);

        _groupNames.Add(name);
        var number = _groupNames.Count;
        var captured = Enclosed(name is null ? "(" : $"(?<{name}>", outer);
        _closed[number] = captured;
        return captured with { Groups = [number, .. captured.Groups] };
    }

    private Piece Enclosed(string opening, RegexOptions outer)
    {
        var inner = Alternatives();
        Take(")");
        _options = outer;
        return inner with { Code = $"{opening}{inner.Code})" };
    }

    private string Class()
    {
        var start = _position - 1;
        SkipClass();
        var text = pattern[start.._position];
        return IgnoresCase || !PlainClass().IsMatch(text)
            ? CharacterSets.Spell(text, _options)
            : string.Concat(text.Select(CharacterSets.Printable));
    }

    private void SkipClass()
    {
        Take("^");
        Take("]");
        while (!Take("]"))
        {
            if (Take("-["))
                SkipClass();
            else
                _position += pattern[_position] == '\\' ? 2 : 1;
        }
    }

    private Piece Escape()
    {
        if (Take(Reference()) is { } reference)
            return Backreference(reference);
        var (word, text) = (CharacterSets.WordPart, Take(Escaped())!.Value);
        return text switch
        {
            "A" => new("^", MayBeEmpty: true),
            "z" => new("$", MayBeEmpty: true),
            "Z" => new(AtEnd, MayBeEmpty: true),
            "b" => new($"(?:(?<={word})(?!{word})|(?<!{word})(?={word}))", MayBeEmpty: true),
            "B" => new($"(?:(?<={word})(?={word})|(?<!{word})(?!{word}))", MayBeEmpty: true),
            "G" => throw Refused(@"'\G'", LibraryAdvice.AnchorAtStart),
            [var sign] when !char.IsLetterOrDigit(sign) && !IgnoresCase => new(CharacterSets.Letter(sign)),
            _ => new(CharacterSets.Spell($@"\{text}", _options)),
        };
    }

    private Piece Backreference(Match reference)
    {
        var name = reference.Groups["name"];
        _hasNumberedReference |= !name.Success;
        var number = name.Success
            ? _groupNames.IndexOf(name.Value) + 1
            : int.Parse(reference.Value, CultureInfo.InvariantCulture);
        if (!_closed.TryGetValue(number, out var group) || IgnoresCase || _lookbehinds > 0)
            throw Refused("This backreference", LibraryAdvice.CaptureBoth);
        _referenced.Add(number);
        return new($@"(?:\{number})", group.MayBeEmpty);
    }

    /// <summary>Returns whether anything is left.</summary>
    private bool SkipComments()
    {
        Take(_options.HasFlag(RegexOptions.IgnorePatternWhitespace) ? CommentsAndSpace() : Comments());
        return _position < pattern.Length;
    }

    private bool Take(string text)
    {
        var isNext = pattern.AsSpan(_position).StartsWith(text, StringComparison.Ordinal);
        _position += isNext ? text.Length : 0;
        return isNext;
    }

    private Match? Take(Regex token)
    {
        var match = token.Match(pattern, _position);
        _position += match.Length;
        return match.Success ? match : null;
    }

    private static RegexOptions OptionsIn(string letters) =>
        letters
            .ToLowerInvariant()
            .Aggregate(RegexOptions.None, (all, letter) => all
                | letter switch
                {
                    'i' => RegexOptions.IgnoreCase,
                    'm' => RegexOptions.Multiline,
                    'n' => RegexOptions.ExplicitCapture,
                    's' => RegexOptions.Singleline,
                    _ => RegexOptions.IgnorePatternWhitespace,
                });

    private RefusalException Refused(string what, Advice advice) => new(at, what, advice);

    /// <summary>A translated part of a pattern.</summary>
    private sealed record Piece(string Code, bool MayBeEmpty = false)
    {
        public int[] Groups { get; init; } = [];

        /// <summary>The groups that can take no part although the piece matches.</summary>
        public int[] Optional { get; init; } = [];
    }
}
