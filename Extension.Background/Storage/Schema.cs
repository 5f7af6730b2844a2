using Tracker.Browser.Bindings;
using Tracker.Metrics.Json;

namespace Tracker.Background.Storage;

/// <summary>All tables. docs/architecture.md describes their keys.</summary>
public sealed class Schema(ITable[] tables)
{
    public string[] Names { get; } = [.. tables.Select(table => table.Name).Distinct()];

    public int Version { get; } =
        tables.Max(table => table.Indexes.Select(index => index.Since).Append(table.Since).Max());

    public int? RowsAtOnce(string table) => tables.First(known => known.Name == table).RowsAtOnce;

    public bool IsSound(string table, string key, JsonValue row) =>
        tables.Any(known => known.Name == table && known.IsSound(key, row));

    /// <summary>Adds the object stores and indexes that a database of an earlier version lacks.</summary>
    public void Upgrade(IdbDatabase database, int from, IdbTransaction upgrade)
    {
        foreach (var name in tables.Where(table => table.Since > from).Select(table => table.Name).Distinct())
            database.CreateObjectStore(name);
        foreach (var table in tables)
        {
            foreach (var index in table.Indexes.Where(index => index.Since > from))
                upgrade.ObjectStore(table.Name).CreateIndex(index.Name, (object?)index.Paths ?? index.Name);
        }
    }
}
