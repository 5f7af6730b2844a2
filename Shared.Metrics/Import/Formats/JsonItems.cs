using System.Text.RegularExpressions;
using Tracker.Metrics.Import.Plans;
using Tracker.Metrics.Json;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Metrics.Import.Formats;

/// <param name="Value">Null for a line that is not valid JSON.</param>
public sealed record JsonItem(int Row, JsonValue? Value);

/// <summary>Parses the lines or the list in a JSON file one item at a time, from pieces of its text.</summary>
public static class JsonItems
{
    // Python writes these for a missing number, though JSON has no such words.
    private static readonly Regex TextOrNoNumber = new(@"""(?:[^""\\]|\\.)*""|-?Infinity|NaN");

    public static string Invalid => Say("It is not valid JSON. It may have been cut off; download it again.");

    private static string TooDeep => Say("It is nested more than {most} levels deep.", $"{GuardedJson.MaxDepth}");

    /// <summary>Null for invalid JSON. Long ids that it leaves unquoted become text.</summary>
    public static JsonValue? Parse(string text) =>
        ParseStrictly(text)
        ?? ParseStrictly(TextOrNoNumber.Replace(text, found => found.Value.StartsWith('"') ? found.Value : "null"));

    public static IEnumerable<JsonItem> OfLines(IEnumerable<string> pieces)
    {
        var row = 0;
        var unfinished = "";
        foreach (var piece in pieces.Append("\n"))
        {
            var lines = piece.Split('\n');
            lines[0] = unfinished + lines[0];
            unfinished = lines[^1];
            foreach (var line in lines.SkipLast(1))
            {
                row++;
                if (line.Trim() != "")
                    yield return new(row, Parse(line.TrimEnd().TrimEnd(',')));
            }
        }
    }

    public static IEnumerable<JsonItem> OfList(IEnumerable<string> pieces)
    {
        var splitter = new ListSplitter();
        foreach (var (index, text) in pieces.SelectMany(splitter.Take).Index())
        {
            var value = Parse(text);
            if (value is null && text.Trim() != "null")
                throw new FileRefusedException(Invalid);
            yield return new(index + 1, value);
        }

        if (!splitter.IsAtEnd)
            throw new FileRefusedException(Invalid);
    }

    private static JsonValue? ParseStrictly(string text) =>
        GuardedJson.ParseAnySize(text, hasExactDigits: true) is var parsed && parsed.Failure == JsonFault.TooDeep
            ? throw new FileRefusedException(TooDeep)
            : parsed.Value;

    /// <summary>Finds where the items of the outermost list end.</summary>
    private sealed class ListSplitter
    {
        private string _unfinished = "";
        private int _depth;
        private bool _isInText;
        private bool _isEscaped;

        public bool IsAtEnd => _depth == 0 && _unfinished.Trim() == "";

        public List<string> Take(string piece)
        {
            var items = new List<string>();
            var start = 0;
            for (var index = 0; index < piece.Length; index++)
            {
                if (!IsBorder(piece[index]))
                    continue;
                items.Add(_unfinished + piece[start..index]);
                _unfinished = "";
                start = index + 1;
            }

            _unfinished += piece[start..];
            return [.. items.Where(item => item.Trim() != "")];
        }

        private bool IsBorder(char letter)
        {
            if (_isInText)
            {
                _isInText = _isEscaped || letter != '"';
                _isEscaped = !_isEscaped && letter == '\\';
                return false;
            }

            _isInText = letter == '"';
            if (letter is '[' or '{' && ++_depth > GuardedJson.MaxDepth)
                throw new FileRefusedException(TooDeep);
            if (letter is ']' or '}')
                return --_depth == 0;
            return _depth == 1 && letter is '[' or ',';
        }
    }
}
