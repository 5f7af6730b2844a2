using Tracker.Metrics.Import.Cells;
using Tracker.Metrics.Import.Tables;

namespace Tracker.Metrics.Import.Guessing;

/// <summary>
/// The rows that give different figures for one and the same day, post or group. If a column tells them apart, they
/// are parts of a breakdown, whatever that column is called.
/// </summary>
public sealed class RowSplits
{
    // A few such rows are a slip, or the overlap of two files that were pasted together.
    private const double LeastShare = 0.5;

    // A post's totals fall seldom, and by little.
    private const double DeepestDip = 0.9;
    private const double MostFalls = 1.0 / 3;

    private static readonly string[] Figures =
    [
        "views",
        "likes",
        "followers",
        "newFollowers",
        "uniqueViewers",
        "activeFollowers",
        "distribution",
    ];

    private readonly Sheet _sheet;
    private readonly List<List<Row>> _splits;

    /// <param name="keys">The roles that say what a row is about.</param>
    public RowSplits(Sheet sheet, string[] keys)
    {
        static string Joined(Row row, string[] roles) => string.Join("\n", roles.Select(row.Text));

        _sheet = sheet;
        _splits =
        [
            .. sheet
                .Sample.GroupBy(row => Joined(row, keys))
                .Select(same => same.ToList())
                .Where(same => same.Any(row => Joined(row, Figures) != Joined(same[0], Figures))),
        ];
    }

    /// <summary>Whether the views of its posts often fall from one date to the next.</summary>
    public static bool AreDailyGains(Sheet sheet)
    {
        var dates = new DateColumn(sheet.SampleOf("readAt"), sheet.Languages.Months, DateColumn.Steps).Read(null);
        var steps = sheet
            .Sample.Select((row, index) => (Row: row, dates[index]?.At))
            .Where(dated => dated.At is not null)
            .OrderBy(dated => dated.At)
            .GroupBy(dated => dated.Row.Text("url") + dated.Row.Text("id"), dated => dated.Row.Text("views"))
            .Select(ColumnTests.CountsIn)
            .SelectMany(views => views.Skip(1).Select((count, before) => count / views[before]))
            .ToList();
        return steps.Count(step => step < DeepestDip) > steps.Count * MostFalls;
    }

    public bool AreToldApartBy(GridColumn column)
    {
        var rows = _sheet.Sample.Count;

        // Studio's dates have no year, so those of several years repeat. A log may give the time of day apart.
        var isTime = column.Key == "year" || (column.Word is Word.Date or Word.Hour && !_sheet.Has("date"));
        if (_splits.Count == 0 || _splits.Sum(same => same.Count) < rows * LeastShare || isTime)
            return false;

        // Figures and row numbers differ too, but they name nothing.
        var isNumeric = column.Mostly(cell => cell is [>= '0' and <= '9', ..] && !cell.Contains('-'));
        var isUnused = _sheet.Layout.RoleOf(column) is null && column.Word == Word.None;
        var isLabel = isNumeric ? isUnused && column.Names.Count * 2 <= rows : !Figures.Contains(column.Known ?? "");
        bool Differs(List<Row> same) =>
            same.Any(row => row.Line.At(column.Position) != same[0].Line.At(column.Position));
        return isLabel && _splits.All(Differs);
    }
}
