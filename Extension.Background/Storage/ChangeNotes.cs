using Tracker.Metrics.Calendar;
using Tracker.Metrics.Json;
using Transpiler.Interop;
using static Tracker.Metrics.Json.Shapes;

namespace Tracker.Background.Storage;

/// <summary>What one transaction has put.</summary>
/// <param name="Rows">Each is a table, a slash and a key.</param>
[ObjectLiteral]
public sealed record ChangeRow(string[] Rows, NewReadings[] Readings);

/// <param name="Since">The time of the earliest.</param>
[ObjectLiteral]
public sealed record NewReadings(string Subject, Moment Since);

[ObjectLiteral]
public sealed record ChangeSwitch(Moment Since);

/// <summary>
/// While sync is on, each transaction leaves a row with the keys that it has put, so that an exchange reads only those.
/// </summary>
public sealed class ChangeNotes(IRows rows)
{
    public static readonly Table<ChangeRow> Unsent = new(
        "changes",
        since: 5,
        With(("rows", ListOf(Text)), ("readings", ListOf(With(("subject", Text), ("since", Time)))))
    );

    /// <summary>Its row is there while changes are noted.</summary>
    public static readonly Slot<ChangeSwitch> Switch = new("notesChanges", With(("since", Time)));

    private readonly List<string> _rows = [];
    private readonly List<NewReadings> _readings = [];
    private Task<JsonValue?>? _switch;
    private bool _isQuiet;

    public async Task<bool> AreOn() => await ReadAhead() is not null;

    /// <summary>Asked for first, its answer is there when it is needed.</summary>
    public Task<JsonValue?> ReadAhead() => _switch ??= rows.Get(Switch.Name, Switch.Key);

    /// <summary>For what came from the folder, or concerns this browser alone.</summary>
    public void KeepQuiet() => _isQuiet = true;

    public void Note(string table, string key) => _rows.Add($"{table}/{key}");

    public void NoteReadings(string subject, Moment since) => _readings.Add(new(subject, since));

    public async Task Save(Func<string> newKey)
    {
        if (await AreOn() && !_isQuiet && _rows.Count > 0)
            rows.Put(Unsent.Name, newKey(), new ChangeRow([.. _rows.Distinct()], [.. _readings]));
    }
}
