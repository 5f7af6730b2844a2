using Tracker.Browser.Bindings;
using Tracker.Metrics.Campaigns;
using Tracker.Metrics.Import.Plans;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Views.Files;

/// <summary>Finds the links to posts in a CSV or XLSX file.</summary>
public static class LinkFiles
{
    private const double MostBytes = 100e6;

    public static async Task<string[]> Read(Blob file)
    {
        string[] links = [.. (await TablesIn(file)).SelectMany(LinkColumns.CellsOf)];
        return links.Length > 0
            ? links
            : throw new FileRefusedException(Say("No column of it holds links to TikTok posts."));
    }

    private static async Task<List<List<string[]>>> TablesIn(Blob file)
    {
        CheckSize(file.Size);
        var text = new TextFile(file, _ => { });
        if (text.Start.First(2) is not [0x50, 0x4b])
            return [TextFiles.Cells(text)];

        try
        {
            var parts = (await new ZipReader(new(file)).GetEntries()).Where(Workbooks.IsPart).ToList();
            CheckSize(parts.Sum(part => part.UncompressedSize));
            return Workbooks.IsOne(parts)
                ? [.. (await Workbooks.Read(parts)).Select(sheet => sheet.Lines)]
                : throw new FileRefusedException(Say("It is not an Excel workbook. Save it as XLSX or CSV."));
        }
        catch (Exception failure) when (failure is not FileRefusedException)
        {
            throw new FileRefusedException(Say("It is damaged, or was cut off ({error}).", failure.Message));
        }
    }

    private static void CheckSize(double bytes)
    {
        if (bytes > MostBytes)
            throw new FileRefusedException(Say("It holds over 100 MB. Save the column of links as a file of its own."));
    }
}
