using Tracker.Browser.Bindings;
using Tracker.Metrics.Accounts;
using Tracker.Metrics.Backup;
using Tracker.Metrics.Import.Plans;
using Tracker.Views.Backup;
using Tracker.Views.Frame;
using Tracker.Views.Ui;
using static Tracker.Browser.Bindings.Preact;
using static Tracker.Metrics.Texts.Words;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Import;

/// <summary>Takes files, picked or dropped, to an import or, if it is a backup, to a restore.</summary>
public sealed class ImportCard(ViewServices services)
{
    private const int MostErrorsShown = 20;

    private readonly ImportFlow _import = new(services);
    private readonly RestoreFlow _restore = new(services);
    private readonly Dictionary<int, string> _typedDays = [];
    private bool _isStoreEmpty;
    private string? _mixUp;

    public View Draw(Account[] accounts, ColumnChoice[] remembered)
    {
        _import.Remembered = remembered;
        _isStoreEmpty = accounts.Length == 0;
        _import.OwnAccount = accounts.Where(account => account.Own).ToList() is [var own] ? own.Handle : null;
        var files = _import.Preview?.Files ?? [];
        var previews = files.Select((_, index) => new FilePreviewCard(_import, files, index, _typedDays).Draw());
        return Cards.Card(
            "import",
            Say("Import or restore"),
            Say(
                "Files are read on this computer. Importing one twice changes nothing, "
                    + "and an old file never overwrites newer counts."
            ),
            DropZone(),
            _restore.Summary is { } summary ? Backup(summary) : null,
            ActionBar(files),
            Errors(files),
            Result(),
            Div("previews", [.. previews])
        );
    }

    private View ActionBar(FilePreview[] files)
    {
        var isRestore = _restore.Summary is not null;
        var isReady = isRestore || files.Any(file => file.Error is null);
        var job = _import.Job ?? _restore.Job;
        var buttons =
            isReady && job is null ? Div("filters", Button("button", Discard, Say("Discard")), ConfirmButton()) : null;
        return Div("import-bar", isRestore ? null : AccountField(), job?.Draw(), buttons);
    }

    private View? Errors(FilePreview[] files)
    {
        var refused = files.Where(file => file.Error is not null).Select(file => $"{file.Name}: {file.Error}");
        string?[] errors = [.. refused, _import.Error, _restore.Error, _mixUp];
        View[] lines = [.. errors.OfType<string>().Take(MostErrorsShown).Select(error => Tag("p", null, error))];
        var box = new Props
        {
            Id = "importError",
            Class = "outcome failed",
            Role = "alert",
        };
        return lines.Length == 0 ? null : H("div", box, lines);
    }

    private View? Result()
    {
        if ((_import.Result ?? _restore.Result) is not { } result)
            return null;
        var box = new Props
        {
            Id = "importResult",
            Class = "outcome",
            Role = "status",
        };
        return H("p", box, result, " ", Link(null, Route.To("overview"), Say("See the overview")));
    }

    private View DropZone() =>
        H(
            "label",
            new()
            {
                Class = "drop-zone",
                OnDragOver = dragged => dragged.PreventDefault(),
                OnDrop = Drop,
            },
            Icons.Draw(Icons.Download),
            Tag("strong", null, Say("Drop files here, or click to pick them")),
            Span(
                "note",
                Say(
                    "Downloads from TikTok Studio, Creator Center or Business Suite (CSV, XLSX, ZIP), "
                        + "TikTok's data archive, other tools' tables of posts or accounts (CSV, XLSX, JSON), "
                        + "and Tracker's own exports and backups"
                )
            ),
            H(
                "input",
                new()
                {
                    Id = "importFile",
                    Type = "file",
                    Class = "sr-only",
                    Multiple = true,
                    OnChange = Pick,
                }
            )
        );

    private View AccountField() =>
        Tag(
            "label",
            "labelled",
            Say("Account, for files that do not name one"),
            H(
                "input",
                new()
                {
                    Id = "importAccount",
                    Type = "text",
                    Placeholder = Say("@handle"),
                    Value = _import.TypedAccount ?? _import.Preview?.Account ?? "",
                    OnInput = typed => _import.TypeAccount(ValueOf(typed)),
                }
            )
        );

    private View Backup(BackupSummary summary) =>
        Div(
            "preview",
            Tag("h3", null, Say("A backup from {dateAndTime}", Formats.Moment(summary.CreatedAt))),
            Tag(
                "p",
                null,
                SayCounted(
                    summary.Accounts,
                    "{posts} of {count} account, with their history and the watch list.",
                    "{posts} of {count} accounts, with their history and the watch list.",
                    Formats.Posts(summary.Posts)
                )
                    + " "
                    + Say("It is merged with what is here; nothing is deleted.")
            ),
            Choices.Check(
                "restoreSettings",
                Say("Also restore its settings"),
                Say("They replace the ones here."),
                _restore.WithSettings,
                isOn => _restore.WithSettings = isOn
            )
        );

    private View ConfirmButton() =>
        Button(
            "importConfirm",
            "button primary",
            () => _ = Confirm(),
            _restore.Summary is null ? Say("Import") : Say("Restore")
        );

    private Task Confirm() => _restore.Summary is null ? _import.Confirm() : _restore.Confirm();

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
        var areBackups = await Task.WhenAll(files.Select(BackupFile.IsOne));
        if (!areBackups.Contains(true))
            await _import.Open(files);
        else if (files.Length == 1)
            await _restore.Open(files[0], _isStoreEmpty);
        else
            _mixUp = Say("One of these files is a backup. Restore it on its own.");
    }
}
