using Tracker.Metrics.Json;

namespace Tracker.Background.Storage;

/// <summary>An object store, as the schema and the repair see it.</summary>
public interface ITable
{
    string Name { get; }

    /// <summary>The version of the database that added it. Once released, it never changes.</summary>
    int Since { get; }

    IndexDefinition[] Indexes { get; }

    /// <summary>
    /// How many rows a walk through the table takes at a time, where they are too large for the usual.
    /// </summary>
    int? RowsAtOnce { get; }

    /// <summary>Whether a row has the table's shape, and is under a key that it may have.</summary>
    bool IsSound(string key, JsonValue row);
}

/// <param name="Since">The version of the database that added it.</param>
/// <param name="Paths">The properties that it is ordered by. Without any, the one of its own name.</param>
public sealed record IndexDefinition(string Name, int Since, string[]? Paths = null);

/// <summary>Rows of one type, and the shape that each must have.</summary>
public sealed class Table<T>(string name, int since, Func<JsonValue?, bool> shape) : ITable
    where T : class
{
    public string Name => name;

    public int Since => since;

    public Func<JsonValue?, bool> Shape => shape;

    public IndexDefinition[] Indexes { get; init; } = [];

    public int? RowsAtOnce { get; init; }

    /// <summary>The property in which each row repeats its key.</summary>
    public string? KeyProperty { get; init; }

    public bool IsSound(string key, JsonValue row) =>
        shape(row) && (KeyProperty is null || row.Text(KeyProperty) == key);
}

/// <summary>A single row, in an object store that it shares with others.</summary>
public sealed class Slot<T>(string key, Func<JsonValue?, bool> shape) : ITable
    where T : class
{
    private readonly Table<T> _table = new("state", since: 1, shape);

    public string Name => _table.Name;

    public int Since => _table.Since;

    public IndexDefinition[] Indexes => [];

    public int? RowsAtOnce => null;

    public string Key => key;

    public Table<T> Table => _table;

    public bool IsSound(string key, JsonValue row) => key == Key && _table.Shape(row);
}

/// <summary>A second order of a table, by one of its indexes. Rows that lack the indexed value are left out.</summary>
public sealed record Order<T>(Table<T> Table, string Index)
    where T : class;
