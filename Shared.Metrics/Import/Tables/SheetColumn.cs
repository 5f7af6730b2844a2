using Tracker.Metrics.Import.Cells;
using Tracker.Metrics.Observations;

namespace Tracker.Metrics.Import.Tables;

/// <summary>One column of a sheet, whether or not Tracker knows its header.</summary>
public sealed class SheetColumn(Sheet sheet, int position)
{
    private static readonly string[] HandleHeaders =
    [
        "account",
        "username",
        "handle",
        "uniqueid",
        "tiktokusername",
        "tiktokhandle",
        "tiktokaccount",
        "authorusername",
    ];

    private List<string>? _filled;

    public int Position => position;

    public string Header => sheet.Header[position].Trim();

    /// <summary>The header in lower case, with only its letters and digits.</summary>
    public string Key => Headers.Key(Header);

    /// <summary>Tracker's name for the column, if it has one.</summary>
    public string? Known => Headers.ColumnOf(Header);

    public bool HoldsHandles => HandleHeaders.Contains(Key);

    /// <summary>The cells that say something.</summary>
    public List<string> Filled =>
        _filled ??= [.. sheet.Rows.Select(row => row.At(position).Trim()).Where(cell => !NumberCells.IsMissing(cell))];

    /// <summary>The different things that the cells name. Case and a leading @ do not count.</summary>
    public List<string> Names => [.. Filled.Select(cell => AccountRef.Normalize(cell) ?? cell).Distinct()];
}
