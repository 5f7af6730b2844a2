using Tracker.Browser.Bindings;
using Tracker.Metrics.Backup;
using Tracker.Metrics.Import;
using Tracker.Metrics.Posts;
using Tracker.Views.Backup;
using Tracker.Views.Export;
using Tracker.Views.Frame;
using Tracker.Views.Ui;
using static Tracker.Metrics.Texts.Words;
using static Tracker.Views.Ui.Cards;

namespace Tracker.Views.Import;

/// <summary>Import, export and backup.</summary>
public sealed class ImportExportView(ViewServices services) : IView
{
    private readonly ImportCard _import = new(services);
    private readonly PastImportsCard _past = new(services);
    private readonly ExportCard _export = new(services);
    private readonly BackupCard _backup = new(services);

    public ViewOutline Outline { get; } = new("import", Say("Import and export"), Icons.Download);

    public async Task<Func<View>> Load(ViewContext context)
    {
        var status = await services.Background.Ask(new GetBackupStatus());
        var posts = (await services.Background.Ask(new GetAnalytics(null))).TotalVideos;
        var past = await services.Background.Ask(new GetImports());
        return () =>
            Stack(
                _import.Draw(context.Accounts, past.ColumnChoices),
                _past.Draw(past.Imports),
                Columns(_export.Draw(context.Accounts), _backup.Draw(status, context.Settings, posts))
            );
    }
}
