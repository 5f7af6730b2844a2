using Tracker.Metrics.Exporting;
using Tracker.Metrics.Importing.Cells;
using Tracker.Metrics.Importing.Tables;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observing;
using Tracker.Metrics.Readers;

namespace Tracker.Metrics.Importing.Reports;

/// <summary>Reads the kinds of cell that only Tracker's own exports have.</summary>
public static class OwnCells
{
    // A spreadsheet writes truth values back in its own language.
    private static readonly string[] True = ["true", "1", "yes", "wahr", "vrai", "verdadero", "verdadeiro", "vero", "waar", "sant", "prawda", "истина"];
    private static readonly string[] False = ["false", "0", "no", "falsch", "faux", "falso", "onwaar", "falskt", "fałsz", "ложь"];

    public static AccountRef? Account(Row row) => AccountRef.Of(NumberCells.Id(row.Text("accountId")), Text(row, "account"));

    public static string? Text(Row row, string column) => row.Text(column) == "" ? null : Fields.Clip(FormulaGuard.Remove(row.Text(column)));

    public static bool? Flag(Row row, string column) => row.Text(column).Trim().ToLowerInvariant() switch
    {
        "" => null,
        var word => True.Contains(word) || (False.Contains(word) ? false : throw row.Fault(column, "true or false")),
    };

    /// <summary>A count that is marked as rounded stays so, even if the column with its step has been deleted.</summary>
    public static Count?[] Counts(Row row, string[] names) => [.. names.Select(name =>
    {
        var step = row.Text("roundedTo").Split(' ').Select(part => part.Split('=')).FirstOrDefault(part => part.Length == 2 && part[0] == name)?[1];
        return row.Count(name) is not { } count ? null
            : Digits.Parse(step ?? "") is { } size and >= 1 ? count with { Step = size }
            : row.Text("approximate").Split(' ').Contains(name) ? count with { Step = Math.Max(100, Count.MaybeRounded(count.Value)?.Step ?? 0) } : count;
    })];
}
