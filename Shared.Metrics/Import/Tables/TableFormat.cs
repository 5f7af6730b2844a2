using Tracker.Metrics.Import.Cells;
using Tracker.Metrics.Import.Plans;

namespace Tracker.Metrics.Import.Tables;

/// <summary>What one row of a table stands for.</summary>
public enum RowKind
{
    /// <summary>A reading in one of Tracker's exports, which names its own subject and time.</summary>
    Reading,
    Post,
    Day,

    /// <summary>An hour of a day, or a group of followers.</summary>
    Audience,
}

/// <param name="Columns">Those that a header must have.</param>
public sealed record TableFormat(
    string Name,
    string[] Columns,
    RowKind Rows,
    Func<string, Sheet, MonthNames, IImport> Open
);
