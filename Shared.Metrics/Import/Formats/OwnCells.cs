using Tracker.Metrics.Export;
using Tracker.Metrics.Import.Cells;
using Tracker.Metrics.Import.Tables;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Texts;

namespace Tracker.Metrics.Import.Formats;

/// <summary>Reads the kinds of cell that only Tracker's own exports have.</summary>
public static class OwnCells
{
    // A spreadsheet writes truth values back in its own language.
    private static readonly string[] True =
    [
        "true",
        "1",
        "yes",
        "wahr",
        "vrai",
        "verdadero",
        "verdadeiro",
        "vero",
        "waar",
        "sant",
        "prawda",
        "истина",
    ];
    private static readonly string[] False =
    [
        "false",
        "0",
        "no",
        "falsch",
        "faux",
        "falso",
        "onwaar",
        "falskt",
        "fałsz",
        "ложь",
    ];

    public static AccountRef? Account(Row row) =>
        AccountRef.Of(NumberCells.Id(row.Text("accountId")), Text(row, "account"));

    public static string? Text(Row row, string column) =>
        row.Text(column) == "" ? null : LongTexts.Clip(FormulaGuard.Remove(row.Text(column)));

    public static bool? Flag(Row row, string column) =>
        row.Text(column).Trim().ToLowerInvariant() switch
        {
            "" => null,
            var word when True.Contains(word) => true,
            var word when False.Contains(word) => false,
            _ => row.Lose<bool?>(column, Expected.Flag),
        };

    /// <summary>
    /// A count that is marked as rounded stays so, even if the column with its step has been deleted.
    /// </summary>
    public static Count?[] Counts(Row row, string[] names)
    {
        var counts = Array.ConvertAll(names, row.Count);
        var hasRounded = row.Text("roundedTo") != "" || row.Text("approximate") != "";
        return hasRounded ? [.. counts.Select((count, position) => WithStep(count, row, names[position]))] : counts;
    }

    private static Count? WithStep(Count? count, Row row, string name)
    {
        if (count is null)
            return null;
        var steps = row.Text("roundedTo").Split(' ').Select(part => part.Split('='));
        var stated = steps.FirstOrDefault(part => part.Length == 2 && part[0] == name)?[1];
        if (Digits.Parse(stated ?? "") is { } step and >= 1)
            return count with { Step = step };
        var isRounded = row.Text("approximate").Split(' ').Contains(name);
        return isRounded ? count with { Step = Math.Max(100, Count.MaybeRounded(count.Value)?.Step ?? 0) } : count;
    }
}
