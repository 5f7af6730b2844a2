using Tracker.Metrics.Calendar;
using Tracker.Metrics.Json;
using Transpiler.Interop;

namespace Tracker.Background.Storage;

/// <summary>A row or a setting that was not what Tracker wrote, kept as it was found.</summary>
[ObjectLiteral]
public sealed record SetAsideRow(string Table, string Key, Moment At, JsonValue? Row)
{
    public static readonly Table<SetAsideRow> All = new("setAside", since: 2, _ => true);

    public void Keep(Transaction transaction) => transaction.Put(All, $"{Table}/{Key}/{At}", this);
}
