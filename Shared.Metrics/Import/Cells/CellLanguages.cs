using Tracker.Metrics.Numbers;

namespace Tracker.Metrics.Import.Cells;

/// <summary>What reading cells has to know of languages: their months, and their words for thousands.</summary>
public sealed record CellLanguages(MonthNames Months, PrintedCounts Counts);
