using Tracker.Metrics.Calendar;
using Tracker.Metrics.Import.Cells;
using Tracker.Metrics.Import.Plans;
using Tracker.Metrics.Json;
using Transpiler.Interop;

namespace Tracker.Metrics.Import;

/// <summary>A file, a ZIP's entry or a workbook's sheet.</summary>
/// <param name="Open">Gets the chosen encoding, and throws if the file is refused.</param>
public sealed record ImportSource(FileOrigin Origin, Func<int?, IImport> Open, Question? EncodingQuestion = null)
{
    /// <summary>What the user should know of its text.</summary>
    public string? Warning { get; init; }
}

/// <summary>What the user has said about the files. <paramref name="Account"/> is null until they type one.</summary>
/// <param name="Remembered">What they chose for earlier files.</param>
[ObjectLiteral]
public sealed record ImportAnswers(
    string? Account,
    string? OwnAccount,
    FileAnswers?[] Files,
    KnownPost[] KnownPosts,
    ColumnChoice[] Remembered
)
{
    public FileAnswers For(int file) => (file < Files.Length ? Files[file] : null) ?? FileAnswers.None;
}

/// <param name="Account">The handle that files which name none would go to.</param>
[ObjectLiteral]
public sealed record ImportPreview(FilePreview[] Files, string? Account);

/// <summary>Files that were picked together, and so can tell of each other's account and year.</summary>
public sealed class ImportSet(IReadOnlyList<ImportSource> sources)
{
    private readonly Dictionary<string, Func<IImport>> _opened = [];
    private readonly Dictionary<int, (ImportContext Context, FilePreview Preview)> _planned = [];

    public ImportPreview Plan(ImportAnswers answers, Moment now)
    {
        var clues = sources.Select((_, index) => CluesOf(index, answers.For(index))).ToList();
        var inNames = sources.Select(source => source.Origin.Account).OfType<string>().Distinct().ToList();
        var stated = inNames.Concat(clues.Select(clue => clue.Account).OfType<string>()).Distinct().ToList();
        var account = answers.Account
            ?? stated switch
            {
                [] => answers.OwnAccount,
                [var only] => only,
                _ => null,
            };

        // With downloads of several accounts, each keeps the one in its name.
        ImportContext ContextOf(ImportSource source, int index) =>
            new(
                source.Origin,
                answers.For(index),
                stated.Count > 1 ? source.Origin.Account ?? account : account,
                clues.Max(clue => clue.DownloadedOn),
                answers.Files.Select(file => file?.Day).FirstOrDefault(day => day is not null),
                answers.KnownPosts,
                now
            )
            {
                IsAccountTyped = answers.Account is not null,
                Remembered = answers.Remembered,
            };

        return new([.. sources.Select((source, index) => PreviewOf(index, ContextOf(source, index)))], account);
    }

    /// <summary>
    /// Reads the files again as they were last planned. Each batch comes with the share that is done.
    /// </summary>
    public IEnumerable<(ImportBatch Batch, double Share)> Batches()
    {
        var ready = _planned.Where(file => file.Value.Preview is { Error: null, Missing: null }).ToList();
        var total = Math.Max(1.0, ready.Sum(file => file.Value.Preview.Rows));
        var done = 0;
        foreach (var (index, (context, preview)) in ready)
        {
            var plan = Open(index, context.Answers).Plan(context);
            foreach (var batch in plan.Batches())
                yield return (batch, (done + plan.Preview.Rows) / total);
            done += preview.Rows;
        }
    }

    // A long file takes seconds to go through, so only what bears on it has it read again.
    private static string Bearing(ImportContext context, FilePreview preview) =>
        JsonValue.Write(context.Answers)
        + $"{context.DownloadedOn}/{context.NearDay}/{context.KnownPosts.Count}"
        + (preview is { UsesGivenAccount: false, Error: null } ? "" : $"/{context.Account}/{context.IsAccountTyped}");

    private FilePreview PreviewOf(int index, ImportContext context)
    {
        if (_planned.TryGetValue(index, out var last))
        {
            if (Bearing(last.Context, last.Preview) == Bearing(context, last.Preview))
                return last.Preview;
        }

        var source = sources[index];
        var preview = Survey(index, context) with
        {
            Name = source.Origin.Path,
            EncodingQuestion = source.EncodingQuestion,
        };
        if (source.Warning is { } warning)
            preview.Warnings.Add(warning);
        _planned[index] = (context, preview);
        return preview;
    }

    private FilePreview Survey(int index, ImportContext context)
    {
        ImportPlan? plan = null;
        try
        {
            plan = Open(index, context.Answers).Plan(context);
            return plan.Survey();
        }
        catch (FileRefusedException refusal)
        {
            return new("Refused") { Error = refusal.Message, Mapping = refusal.Mapping ?? plan?.Preview.Mapping };
        }
    }

    /// <summary>Opens a file once in each encoding, whether that gives an import or a refusal.</summary>
    private IImport Open(int index, FileAnswers answers)
    {
        var key = $"{index}/{answers.EncodingOption}";
        if (_opened.TryGetValue(key, out var outcome))
            return outcome();

        try
        {
            var opened = sources[index].Open(answers.EncodingOption);
            _opened[key] = () => opened;
            return opened;
        }
        catch (FileRefusedException refusal)
        {
            _opened[key] = () => throw refusal;
            throw;
        }
    }

    private Clues CluesOf(int index, FileAnswers answers)
    {
        try
        {
            return Open(index, answers).Clues;
        }
        catch (FileRefusedException)
        {
            // Its preview says why.
            return Clues.None;
        }
    }
}
