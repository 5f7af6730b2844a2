using Tracker.Browser.Bindings;
using Tracker.Metrics.BackingUp;
using Tracker.Metrics.Messages;
using Tracker.Views.Dashboard.Parts;
using Tracker.Views.Drawing;
using Tracker.Views.Files;
using static Tracker.Browser.Bindings.Preact;
using static Tracker.Views.Drawing.Html;

namespace Tracker.Views.Dashboard.Transfer;

/// <summary>Takes files, picked or dropped, to an import or, if it is a backup, to a restore.</summary>
public sealed class ImportCard(Services services)
{
    private readonly ImportFlow _import = new(services);
    private readonly RestoreFlow _restore = new(services);
    private readonly Dictionary<int, string> _typedDays = [];
    private bool _isStoreEmpty;
    private string? _mixUp;

    public View Draw(Account[] accounts)
    {
        _isStoreEmpty = accounts.Length == 0;
        _import.OwnAccount = accounts.Where(account => account.Own).ToList() is { Count: 1 } own ? own[0].Handle : null;
        var (job, files) = (_import.Job ?? _restore.Job, _import.Preview?.Files ?? []);
        var refused = files.Where(file => file.Error is not null).Select(file => $"{file.Name}: {file.Error}");
        var errors = refused.Concat([_import.Error, _restore.Error, _mixUp]).OfType<string>().ToList();
        var isReady = _restore.Summary is not null || files.Any(file => file.Error is null);
        return Cards.Card(
            "import",
            "Import or restore",
            "Files are read on this computer. Importing one twice changes nothing, and an old file never overwrites newer counts.",
            DropZone(),
            _restore.Summary is { } summary ? Backup(summary) : null,
            Div("import-bar", _restore.Summary is null ? AccountField() : null, job?.Draw(), isReady && job is null ? Div("filters", Button("button", Discard, "Discard"), ConfirmButton()) : null),
            errors.Count == 0 ? null : H("div", new() { Id = "importError", Class = "outcome failed", Role = "alert" }, [.. errors.Take(20).Select(error => Tag("p", null, error))]),
            (_import.Result ?? _restore.Result) is { } result
                ? H("p", new() { Id = "importResult", Class = "outcome", Role = "status" }, result, " ", Link(null, Route.To("overview"), "See the overview"))
                : null,
            Div("previews", [.. files.Select((_, index) => new FileCard(_import, files, index, _typedDays).Draw())]));
    }

    private View DropZone() => H(
        "label",
        new() { Class = "drop-zone", OnDragOver = dragged => dragged.PreventDefault(), OnDrop = Drop },
        Icons.Draw(Icons.Transfer),
        Tag("strong", null, "Drop files here, or click to pick them"),
        Span("note", "Downloads from TikTok Studio, Creator Center or Business Suite (CSV, XLSX, ZIP), TikTok's data archive, Zeeschuimer captures, and Tracker's own exports and backups"),
        H("input", new() { Id = "importFile", Type = "file", Class = "sr-only", Multiple = true, OnChange = Pick }));

    private View AccountField() => Tag(
        "label",
        "labelled",
        "Account, for files that do not name one",
        H("input", new()
        {
            Id = "importAccount",
            Type = "text",
            Placeholder = "@handle",
            Value = _import.TypedAccount ?? _import.Preview?.Account ?? "",
            OnInput = typed => _import.TypeAccount(((FormControl)typed.Target).Value),
        }));

    private View Backup(BackupSummary summary) => Div(
        "preview",
        Tag("h3", null, $"A backup from {Formats.Moment(summary.CreatedAt)}"),
        Tag("p", null, $"{Formats.Posts(summary.Posts)} of {Formats.Counted(summary.Accounts, "account")}, with their history and the watch list. It is merged with what is here; nothing is deleted."),
        Controls.Check("restoreSettings", "Also restore its settings", "They replace the ones here.", _restore.WithSettings, isOn => _restore.WithSettings = isOn));

    private View ConfirmButton() => H(
        "button",
        new() { Id = "importConfirm", Type = "button", Class = "button primary", OnClick = () => _ = _restore.Summary is null ? _import.Confirm() : _restore.Confirm() },
        _restore.Summary is null ? "Import" : "Restore");

    private void Drop(Event dropped)
    {
        dropped.PreventDefault();
        services.Screen.Doing(() => Take(dropped.DroppedFiles))();
    }

    private void Pick(Event changed)
    {
        var input = (FormControl)changed.Target;
        var files = input.Files;

        // Otherwise picking the same file again would raise no event.
        input.Value = "";
        services.Screen.Doing(() => Take(files))();
    }

    private void Discard()
    {
        _import.Reset();
        _restore.Reset();
        _typedDays.Clear();
        _mixUp = null;
        services.Screen.Redraw();
    }

    private async Task Take(PickedFile[] files)
    {
        if (files.Length == 0)
            return;
        Discard();
        if (!(await Task.WhenAll(files.Select(BackupFile.IsOne))).Any(isBackup => isBackup))
            await _import.Open(files);
        else if (files.Length == 1)
            await _restore.Open(files[0], _isStoreEmpty);
        else
            _mixUp = "One of these files is a backup. Restore it on its own.";
    }
}
