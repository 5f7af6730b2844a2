using Tracker.Browser.Bindings;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Import;
using Tracker.Metrics.Import.Plans;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Posts;
using Tracker.Views.Files;
using Tracker.Views.Frame;
using Tracker.Views.Ui;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Views.Import;

/// <summary>An import from the picking of files to its result.</summary>
public sealed class ImportFlow(ViewServices services)
{
    private readonly JobSlot _slot = new(services.Screen);
    private FileThread? _thread;
    private List<FileAnswers> _answers = [];
    private int _edits;

    private static Duration TypingPause => Duration.FromMilliseconds(200);

    public Job? Job => _slot.Job;

    public ImportPreview? Preview { get; private set; }

    /// <summary>Null until the user types one.</summary>
    public string? TypedAccount { get; private set; }

    public string? OwnAccount { get; set; }

    public ColumnChoice[] Remembered { get; set; } = [];

    public string? Error => _slot.Error;

    public string? Result { get; private set; }

    public FileAnswers AnswersFor(int file) => file < _answers.Count ? _answers[file] : FileAnswers.None;

    public void Answer(int file, FileAnswers answers)
    {
        _answers =
        [
            .. Enumerable
                .Range(0, Math.Max(_answers.Count, file + 1))
                .Select(index => index == file ? answers : AnswersFor(index)),
        ];
        Replan();
    }

    public void TypeAccount(string typed)
    {
        TypedAccount = typed;
        Replan();
    }

    public void Reset()
    {
        _slot.Clear();
        _thread?.Stop();
        _thread = null;
        Preview = null;
        Result = null;
        _answers = [];
    }

    public Task Open(PickedFile[] files)
    {
        Reset();
        var thread = _thread = new(services.Background);
        var job = new Job(services.Screen, Say("Reading"), stop: () => thread.Stop());
        thread.Progressed += share =>
        {
            if (Job == job)
                job.Show(share);
        };
        return _slot.Run(job, async () =>
        {
            await thread.Ask(new OpenFiles(files));
            for (var planned = -1; planned != _edits; )
            {
                planned = _edits;
                await Plan(thread);
            }
        });
    }

    public Task Confirm()
    {
        if (_thread is not { } thread || Job is not null)
            return Task.CompletedTask;
        var job = new Job(services.Screen, Say("Importing"));
        return _slot.Run(job, () => ImportAll(thread, job));
    }

    private static string Outcome(List<FilePreview> files)
    {
        var skipped = files.Sum(file => file.SkippedRows);
        var rows = SayCounted(files.Sum(file => file.Rows) - skipped, "{count} row", "{count} rows");
        var imported =
            skipped > 0
                ? SayCounted(
                    files.Count,
                    "Imported {rows} from {count} file, and skipped {number}.",
                    "Imported {rows} from {count} files, and skipped {number}.",
                    rows,
                    Formats.Number(skipped)
                )
                : SayCounted(
                    files.Count,
                    "Imported {rows} from {count} file.",
                    "Imported {rows} from {count} files.",
                    rows
                );
        var lost = files.Sum(file => file.LostCells);
        var losses = SayCounted(lost, "{count} cell could not be read.", "{count} cells could not be read.");
        return lost > 0 ? $"{imported} {losses}" : imported;
    }

    private static InvalidOperationException NothingImported(string reason) =>
        new(reason + " " + Say("Nothing was imported."));

    private async Task ImportAll(FileThread thread, Job job)
    {
        var files = (await Plan(thread)).Files.Where(file => file.Error is null).ToList();
        if (!string.IsNullOrWhiteSpace(TypedAccount) && Handle() is null)
            throw NothingImported(Say("“{text}” is not a TikTok handle.", TypedAccount));
        if (files.FirstOrDefault(file => file.Missing is not null) is { } unready)
            throw NothingImported($"{unready.Name}: {unready.Missing}");
        if (files.Count == 0)
            throw new InvalidOperationException(Say("Nothing was imported."));

        foreach (var choice in _answers.Select(answers => answers.Columns).OfType<ColumnChoice>())
            await services.Background.Ask(new RememberColumns(choice with { At = services.Clock.Now }));
        await new BatchRelay(thread, services.Background).Run(files, job);
        Reset();
        TypedAccount = null;
        Result = Outcome(files);
    }

    // Waits for a pause in typing, since a large file takes a while to plan.
    private void Replan()
    {
        var edit = ++_edits;
        _slot.Error = null;
        services.Screen.Redraw();
        Globals.SetTimeout(
            () =>
            {
                if (edit == _edits && _thread is { } thread && Job is null && Error is null)
                    _ = _slot.Run(null, () => Plan(thread));
            },
            TypingPause
        );
    }

    private string? Handle() => TikTokAddress.Parse(TypedAccount).Handle ?? AccountRef.Normalize(TypedAccount);

    private async Task<ImportPreview> Plan(FileThread thread)
    {
        ImportAnswers Answers(KnownPost[] known) =>
            new(TypedAccount is null ? null : Handle() ?? "", OwnAccount, [.. _answers], known, Remembered);
        var preview = await thread.Ask(new PlanImport(Answers([])));
        var known = await KnownPosts(preview);
        return Preview = known.Length == 0 ? preview : await thread.Ask(new PlanImport(Answers(known)));
    }

    private async Task<KnownPost[]> KnownPosts(ImportPreview preview)
    {
        static KnownPost Known(Video post, string handle) =>
            new(
                post.Id,
                handle,
                [.. new[] { PostIds.UploadTime(post.Id, post.FirstSeen), post.ExactPostTime() }.OfType<UnixTime>()]
            );

        var handles = preview
            .Files.Where(file => file.MatchesKnownPosts)
            .SelectMany(file => file.Accounts.Append(preview.Account ?? ""))
            .Distinct();
        var known = new List<KnownPost>();
        foreach (var handle in handles)
            known.AddRange((await services.AllPosts(handle)).Select(post => Known(post, handle)));
        return [.. known];
    }
}
