using Tracker.Metrics.Calendar;
using Tracker.Metrics.Import.Cells;
using Transpiler.Interop;

namespace Tracker.Metrics.Import.Plans;

/// <summary>What importing a file would do.</summary>
[ObjectLiteral]
public sealed record FilePreview(string Kind)
{
    public string Name { get; set; } = "";

    /// <summary>Why the file is refused.</summary>
    public string? Error { get; set; }

    /// <summary>The handles that it would add to.</summary>
    public string[] Accounts { get; set; } = [];

    /// <summary>Whether it holds something that names no account.</summary>
    public bool UsesGivenAccount { get; set; }

    /// <summary>Set for a file whose posts have to be matched with tracked ones.</summary>
    public bool MatchesKnownPosts { get; set; }

    public Day? FirstDay { get; set; }

    public Day? LastDay { get; set; }

    public int Rows { get; set; }

    public int SkippedRows { get; set; }

    public List<Skip> Skips { get; init; } = [];

    public string[] IgnoredColumns { get; set; } = [];

    public DayGuess? DayGuess { get; set; }

    public Question? DateQuestion { get; set; }

    /// <summary>Set for a file in a legacy code page. The first option is the best guess.</summary>
    public Question? EncodingQuestion { get; set; }

    /// <summary>What the user has to say before it can be imported.</summary>
    public string? Missing { get; set; }
}

/// <param name="Rows">The first few, as a spreadsheet numbers them.</param>
[ObjectLiteral]
public sealed record Skip(string Reason, int Count, int[] Rows);

/// <summary>A day that the file does not state in full, for the user to confirm.</summary>
/// <param name="IsLastDay">
/// True for the last day of a file without years. False for the day on which an undated file was made.
/// </param>
[ObjectLiteral]
public sealed record DayGuess(bool IsLastDay, Day Day, string Why);

/// <summary>What the user has said about one file. Options are given by position.</summary>
[ObjectLiteral]
public sealed record FileAnswers(Day? Day, int? DateOption, int? EncodingOption)
{
    public static FileAnswers None => new(null, null, null);
}
