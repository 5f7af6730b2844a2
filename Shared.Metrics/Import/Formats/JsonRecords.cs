using Tracker.Metrics.Import.Cells;
using Tracker.Metrics.Import.Tables;
using Tracker.Metrics.Json;
using Tracker.Metrics.Numbers;
using Record = System.Collections.Generic.Dictionary<string, string>;

namespace Tracker.Metrics.Import.Formats;

/// <summary>
/// Finds the posts or accounts in JSON of any shape, and flattens each to cells under paths such as
/// <c>authorMeta/name</c>.
/// </summary>
public sealed class JsonRecords
{
    // Under this name goes the key of an object that is used as a list.
    private const string KeyColumn = "key";
    private const int DeepestPath = 3;

    private readonly Func<string, HeaderSense> _senseOf = HeaderWords.Remembering();

    public static string CellOf(JsonValue? value) =>
        value?.AsText ?? (value is null ? "" : JsonValue.Write(value.AsNumber ?? (object?)value.AsFlag));

    /// <summary>A value that holds neither posts nor accounts is a record itself, for whatever it may be.</summary>
    public List<Record> In(JsonValue? value) => Find(value, []) is { Count: > 0 } found ? found : [Flat(value, [])];

    private static bool IsNested(JsonValue? value) => value is { IsObject: true } or { AsArray: not null };

    // Ids and dates, which name the entries of a list and no field.
    private static bool IsEntryName(string name) => name is [>= '0' and <= '9', ..];

    private static Record Flat(JsonValue? value, Record inherited)
    {
        var cells = new Record();
        AddCells(cells, value, "", 1);
        foreach (var (path, cell) in inherited)
            cells.TryAdd(path, cell);
        return cells;
    }

    private static void AddCells(Record cells, JsonValue? value, string path, int depth)
    {
        foreach (var name in value.Names())
        {
            var member = value.At(name);
            if (!IsNested(member))
                cells[path + name] = CellOf(member);
            else if (depth < DeepestPath && !IsEntryName(name))
                AddCells(cells, member, $"{path}{name}/", depth + 1);
        }
    }

    private List<Record> Find(JsonValue? value, Record inherited)
    {
        if (value?.AsArray is { } items)
            return InEach([.. items.Select(item => (item, inherited))], keepsOthers: true);

        var own = Flat(value, inherited);
        if (IsPost(own))
            return [own];

        var context = ContextIn(own);
        Record Under(string name) => IsEntryName(name) ? new(context) { [KeyColumn] = name } : context;
        var children = value.Names().Where(name => IsNested(value.At(name)));
        var found = InEach([.. children.Select(name => (value.At(name), Under(name)))], keepsOthers: false);
        if (found.Any(IsPost))
            return [.. found.Where(record => IsPost(record) || !Has(record, Word.Followers))];

        // An account's counts may lie in a part of it, and its history in a list.
        var isAccount = Has(own, Word.Followers) && found.Count <= 1;
        return isAccount || IsDay(own) ? [own] : found;
    }

    /// <param name="keepsOthers">The odd entries of a list are kept, so that the preview lists them as skipped.</param>
    private List<Record> InEach(List<(JsonValue? Value, Record Inherited)> entries, bool keepsOthers)
    {
        var found = entries.Select(entry => IsNested(entry.Value) ? Find(entry.Value, entry.Inherited) : []).ToList();
        var keeps = keepsOthers && found.Any(records => records.Count > 0);
        return
        [
            .. found.SelectMany(
                (records, index) => keeps && records.Count == 0 ? [Flat(entries[index].Value, [])] : records
            ),
        ];
    }

    private bool Has(Record record, Word word) => record.Keys.Any(path => _senseOf(path).Word == word);

    private bool IsDay(Record record) => Has(record, Word.Date) && Has(record, Word.Views);

    private bool IsPost(Record record)
    {
        bool Names(string path, string cell) =>
            (path == KeyColumn || _senseOf(path) is { IsOfAuthor: false, Word: Word.Id or Word.Link })
            && (PostCells.IsId(cell) || PostCells.Link(cell) is not null);

        // An account has an id and likes too, but no views, comments or shares.
        var hasPostCounts = record.Keys.Any(path =>
            _senseOf(path) is { IsOfAuthor: false, Word: Word.Views or Word.Comments or Word.Shares }
            && Digits.AreAll(record[path][..Math.Min(1, record[path].Length)])
        );
        var hasCounts = hasPostCounts || (Has(record, Word.Likes) && !Has(record, Word.Followers));
        return hasCounts && record.Any(cell => Names(cell.Key, cell.Value));
    }

    // A file's "last_updated" may date only its writing, so it is not handed down.
    private Record ContextIn(Record record) =>
        record
            .Where(cell =>
                _senseOf(cell.Key) is { Word: Word.Handle or Word.Read } or { Word: Word.Name, IsOfAuthor: true }
                || (cell.Key == KeyColumn || _senseOf(cell.Key).Word == Word.Date)
            )
            .ToDictionary(cell => cell.Key, cell => cell.Value);
}
