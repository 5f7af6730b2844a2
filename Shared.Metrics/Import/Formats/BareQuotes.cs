using System.Text.RegularExpressions;
using Tracker.Metrics.Import.Tables;

namespace Tracker.Metrics.Import.Formats;

/// <summary>
/// Some of Studio's Content files leave the quotes in captions undoubled. The link after each caption shows where it
/// ends.
/// </summary>
public static class BareQuotes
{
    private const int LongestCaptionLines = 200;

    private static readonly Regex Head = new("^\"[^\"]*\"[,;\t]\"");
    private static readonly Regex SecondCell = new("^\"[^\"]*\"[,;\t]\"([^\"]*)\"");
    private static readonly Regex Tail = new("\"[,;\t]\"https?://[^\"]{1,300}\"(?:[,;\t]\"[^\"]{0,40}\"){2,9}\r?\\z");

    /// <summary>Returns valid CSV, and any other text as it is.</summary>
    public static string Mend(string text)
    {
        var lines = text.Split('\n');
        static bool IsHeader(string line) => Headers.ColumnOf(SecondCell.Match(line).Groups[1].Value) == "caption";
        if (!lines.Take(HeaderLine.MostLines).Any(IsHeader))
            return text;

        var rows = Rows(lines).ToList();
        return rows.Any(row => row.Caption.Replace("\"\"", "").Contains('"'))
            ? string.Join("\n", rows.Select(row => row.Before + row.Caption.Replace("\"", "\"\"") + row.After))
            : text;
    }

    private static IEnumerable<(string Before, string Caption, string After)> Rows(string[] lines)
    {
        var first = 0;
        while (first < lines.Length)
        {
            var head = Head.Match(lines[first]).Value;
            var last = first;
            while (
                head != ""
                && last < lines.Length - 1
                && last - first < LongestCaptionLines
                && !Tail.IsMatch(lines[last])
                && !Head.IsMatch(lines[last + 1])
            )
            {
                last++;
            }

            var row = string.Join("\n", lines[first..(last + 1)]);
            var tail = Tail.Match(lines[last]).Value;
            yield return head == "" || tail == "" || head.Length + tail.Length > row.Length
                ? (row, "", "")
                : (head, row[head.Length..^tail.Length], tail);
            first = last + 1;
        }
    }
}
