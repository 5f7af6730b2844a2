using Tracker.Background.Storage;
using Tracker.Metrics.Deletion;

namespace Tracker.Background.History;

/// <summary>What has been deleted while sync was on.</summary>
public static class Tombstones
{
    public static readonly Table<Tombstone> Table = new("tombstones", since: 5, Tombstone.Shape) { KeyProperty = "id" };

    public static Task<Tombstone[]> All(StoredHistory history) => history.Transaction.StartingWith(Table, "");

    public static void Put(StoredHistory history, Tombstone tombstone) =>
        history.Transaction.Put(Table, tombstone.Id, tombstone);

    /// <summary>Does nothing while sync is off.</summary>
    public static async Task Add(StoredHistory history, string kind, string[] names, bool isEverywhere = true)
    {
        // Something can come back and be deleted again.
        var id = isEverywhere ? $"{names[0]}@{history.Present.Now.UnixMs}" : names[0];
        if (await history.Transaction.Changes.AreOn())
            Put(history, new(id, kind, names, isEverywhere));
    }
}
