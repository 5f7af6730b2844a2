using System.Text.RegularExpressions;

namespace Tracker.Metrics.Export;

/// <summary>
/// Keeps text in a CSV file from running as a formula, by an apostrophe that an import takes off again.
/// </summary>
public static class FormulaGuard
{
    private static readonly Regex Formula = new("^'*[ ]*[-=+@\t\r\n\uff0b\uff0d\uff1d\uff20]");

    public static string Add(string text) => Formula.IsMatch(text) ? "'" + text : text;

    public static string Remove(string text) => text.StartsWith('\'') && Formula.IsMatch(text) ? text[1..] : text;
}
