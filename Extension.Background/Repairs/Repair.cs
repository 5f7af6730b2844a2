using Tracker.Background.History;
using Tracker.Background.Storage;
using Tracker.Browser.Adapters;

namespace Tracker.Background.Repairs;

/// <summary>
/// Sets damaged rows aside, and rebuilds all that follows from the others. It writes only what differs.
/// </summary>
public sealed class Repair(IStore store, Schema schema, IClock clock) : IRepair
{
    private PostTally? _tally;

    public async Task<bool> Run()
    {
        var steps = new RepairSteps(store, clock);
        var survey = new Survey(steps, schema);
        string[] apart = [HistoryTables.Posts.Name, HistoryTables.Accounts.Name, SetAsideRow.All.Name];
        await survey.Run(schema.Names.Where(name => !apart.Contains(name)));
        try
        {
            _tally = new();
            await new PostRepair(steps, survey, _tally).Run();
            await new AccountRepair(steps, survey, _tally).Run();
            return steps.HasMended;
        }
        finally
        {
            _tally = null;
        }
    }

    public async Task<IRows> Follow(IRows rows)
    {
        // A transaction gets its first answer only after those before it have ended, so changes are noted in order.
        if (_tally is not null)
            await rows.KeysAfter(HistoryTables.Posts.Name, "", 1);
        return _tally is null ? rows : new ObservedRows(rows, NoteChange);
    }

    private void NoteChange(string table, string? key)
    {
        if (table == HistoryTables.Posts.Name)
            _tally?.NoteChange(key);
    }
}
