using Tracker.Metrics.Calendar;
using Tracker.Metrics.Json;
using Transpiler.Interop;
using static Tracker.Metrics.Json.Shapes;

namespace Tracker.Metrics.Import.Undoing;

/// <summary>An entry in the list of imports.</summary>
/// <param name="Id">Sorts them in the order in which they were made.</param>
/// <param name="Accounts">Some of the handles that it added to.</param>
/// <param name="Rows">How many its files had to give.</param>
[ObjectLiteral]
public sealed record PastImport(string Id, Moment At, string[] Files, string[] Accounts, int Rows)
{
    public static readonly Func<JsonValue?, bool> Shape = With(
        ("id", Text),
        ("at", Time),
        ("files", ListOf(Text)),
        ("accounts", ListOf(Text)),
        ("rows", Whole(0, 1e9)),
        ("steps", Whole(0, 1e9)),
        ("applied", Whole(0, 1e9)),
        ("digest", Optional(Text)),
        ("isComplete", Flag),
        ("isUndone", Flag),
        ("isGone", Flag)
    );

    /// <summary>How many batches it has had.</summary>
    public int Steps { get; init; }

    /// <summary>How many of them are in history now. Fewer only while this or an earlier import is undone.</summary>
    public int Applied { get; init; }

    /// <summary>Of all its batches, to tell when the same files come again.</summary>
    public string? Digest { get; init; }

    /// <summary>False if it was cancelled or cut off.</summary>
    public bool IsComplete { get; init; }

    /// <summary>It is being taken out of history, and then leaves the list.</summary>
    public bool IsUndone { get; init; }

    /// <summary>It has been undone and has left the list. Its row stays only to tell the other browsers.</summary>
    public bool IsGone { get; init; }
}
