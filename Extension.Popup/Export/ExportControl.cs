using Tracker.Browser.Bindings;
using Tracker.Metrics.Export;
using Tracker.Views.Adapters;
using Tracker.Views.Files;
using Tracker.Views.Frame;
using Tracker.Views.Ui;
using static Tracker.Metrics.Texts.Words;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Export;

/// <summary>Chooses a table and a format, and saves the file.</summary>
public sealed class ExportControl(ViewServices services, ExportTable[] tables, string? action = null)
{
    private const int PostsInRequest = 200;

    private ExportTable _table = tables[0];
    private string _format = "csv";
    private Job? _job;

    /// <summary>Which of the rows go into the file.</summary>
    public Func<string?[], bool> Keeps { get; set; } = _ => true;

    /// <param name="subjects">The post ids or account keys for a table.</param>
    public View Draw(string fileLabel, Func<ExportTable, Task<List<string>>> subjects, View? scope = null)
    {
        if (_job is not null)
            return _job.Draw();
        var titles = tables.Select(table => (table.Name, TitleOf(table)));
        (string, string)[] formats = [("csv", "CSV"), ("xlsx", Say("Excel (XLSX)")), ("ndjson", "NDJSON")];
        return Div(
            "filters",
            scope,
            tables.Length == 1
                ? null
                : Select("exportTable", Say("What to export"), _table.Name, titles, name =>
                    _table = ExportTables.Named(name)
                ),
            Select("exportFormat", Say("File format"), _format, formats, format => _format = format),
            Button(
                "exportButton",
                "button",
                services.Screen.Doing(() => Export(fileLabel, subjects)),
                action ?? Say("Export")
            )
        );
    }

    // A table's own title stays English, since it names the sheet in the file.
    private static string TitleOf(ExportTable table) =>
        table.Name switch
        {
            "posts" => Say("Posts"),
            "history" => Say("Post history"),
            "daily" => Say("Daily figures"),
            "accounts" => Say("Account history"),
            "payouts" => Say("Campaign payouts"),
            "earnings" => Say("Earnings by day"),
            "postEarnings" => Say("Earnings by post"),
            "topics" => Say("Hashtags and sounds"),
            _ => table.Title,
        };

    private Task Export(string fileLabel, Func<ExportTable, Task<List<string>>> subjectsOf)
    {
        var thread = new FileThread(services.Background);
        var job = _job = new(services.Screen, Say("Exporting"), stop: () => thread.Stop());
        return job.Do(
            async () => await Write(job, thread, fileLabel, await subjectsOf(_table)),
            ended: () =>
            {
                thread.Stop();
                _job = null;
            }
        );
    }

    private async Task Write(Job job, FileThread thread, string fileLabel, List<string> subjects)
    {
        var chunks = subjects.Chunk(_table.Subject == ExportSubject.Post ? PostsInRequest : 1).ToList();
        for (var index = 0; index < chunks.Count; index++)
        {
            job.Advance((double)index / chunks.Count);
            var rows = (await services.Background.Ask(new GetExportRows(_table.Name, chunks[index]))).Rows;
            await thread.Ask(new WriteRows(_table.Name, _format, [.. rows.Where(Keeps)]));
        }

        if ((await thread.Ask(new WriteRows(_table.Name, _format, null))).File is { } file)
            FileSaver.Save(file, $"tracker-{_table.Name}-{fileLabel}-{services.Today.ToIso()}.{_format}");
    }
}
