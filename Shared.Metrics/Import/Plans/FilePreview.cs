using Tracker.Metrics.Calendar;
using Tracker.Metrics.Import.Cells;
using Transpiler.Interop;
using static Tracker.Metrics.Texts.Words;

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

    /// <summary>The cells that cannot be read, in rows that are kept.</summary>
    public int LostCells { get; set; }

    public List<Skip> Losses { get; init; } = [];

    public List<string> Warnings { get; init; } = [];

    /// <summary>Set for a table.</summary>
    public ColumnMapping? Mapping { get; set; }

    /// <summary>Nothing has been read, since the user has to say first what its columns are.</summary>
    public bool IsUndecided { get; set; }

    public DayGuess? DayGuess { get; set; }

    public Question? DateQuestion { get; set; }

    /// <summary>Set for a file in a legacy code page. The first option is the best guess.</summary>
    public Question? EncodingQuestion { get; set; }

    /// <summary>What the user has to say before it can be imported.</summary>
    public string? Missing { get; set; }
}

/// <param name="Rows">The first few, as a spreadsheet numbers them.</param>
[ObjectLiteral]
public sealed record Skip(string Reason, int Count, int[] Rows)
{
    private const int MostReasons = 20;
    private const int MostRowsNamed = 8;

    public static void Note(List<Skip> skips, int row, string reason)
    {
        var hasRoom = skips.Count < MostReasons || skips.Any(skip => skip.Reason == reason);
        var named = hasRoom ? reason : Say("Other faults like these.");
        var known = skips.FindIndex(skip => skip.Reason == named);
        if (known >= 0)
            skips[known] = new(named, skips[known].Count + 1, [.. skips[known].Rows.Append(row).Take(MostRowsNamed)]);
        else
            skips.Add(new(named, 1, [row]));
    }
}

/// <summary>A day that the file does not state in full, for the user to confirm.</summary>
/// <param name="IsLastDay">
/// True for the last day of a file without years. False for the day on which an undated file was made.
/// </param>
/// <param name="Day">Null where the counts stay undated unless the user knows better.</param>
[ObjectLiteral]
public sealed record DayGuess(bool IsLastDay, Day? Day, string Why);

/// <summary>What the user has said about one file. Options are given by position.</summary>
[ObjectLiteral]
public sealed record FileAnswers(Day? Day, int? DateOption, int? EncodingOption)
{
    public ColumnChoice? Columns { get; init; }

    public static FileAnswers None => new(null, null, null);
}
