using Tracker.Metrics.Calendar;
using Tracker.Metrics.Import.Cells;
using Tracker.Metrics.Import.Plans;
using Transpiler.Interop;

namespace Tracker.Metrics.Import;

/// <summary>A file, a ZIP's entry or a workbook's sheet.</summary>
/// <param name="Open">Gets the chosen encoding, and throws if the file is refused.</param>
public sealed record ImportSource(FileOrigin Origin, Func<int?, IImport> Open, Question? EncodingQuestion = null);

/// <summary>What the user has said about the files. <paramref name="Account"/> is null until they type one.</summary>
[ObjectLiteral]
public sealed record ImportAnswers(string? Account, string? OwnAccount, FileAnswers?[] Files, KnownPost[] KnownPosts);

/// <param name="Account">The handle that files which name none would go to.</param>
[ObjectLiteral]
public sealed record ImportPreview(FilePreview[] Files, string? Account);

/// <summary>Files that were picked together, and so can tell of each other's account and year.</summary>
public sealed class ImportSet(IReadOnlyList<ImportSource> sources)
{
    private readonly Dictionary<string, IImport> _opened = [];

    public (ImportPreview Preview, List<ImportPlan> Plans) Plan(ImportAnswers answers, Moment now)
    {
        FileAnswers AnswersFor(int index) =>
            (index < answers.Files.Length ? answers.Files[index] : null) ?? FileAnswers.None;
        var clues = sources.Select((source, index) => CluesOf(index, AnswersFor(index))).ToList();
        var inNames = sources.Select(source => source.Origin.Account).OfType<string>().Distinct().ToList();
        var stated = inNames.Concat(clues.Select(clue => clue.Account).OfType<string>()).Distinct().ToList();
        var account = answers.Account
            ?? stated switch
            {
                [] => answers.OwnAccount,
                [var only] => only,
                _ => null,
            };
        var downloadedOn = clues.Max(clue => clue.DownloadedOn);
        var nearDay = answers.Files.Select(file => file?.Day).FirstOrDefault(day => day is not null);

        var previews = new List<FilePreview>();
        var plans = new List<ImportPlan>();
        for (var index = 0; index < sources.Count; index++)
        {
            // With downloads of several accounts, each keeps the one in its name.
            var source = sources[index];
            var context = new ImportContext(
                source.Origin,
                AnswersFor(index),
                stated.Count > 1 ? source.Origin.Account ?? account : account,
                downloadedOn,
                nearDay,
                answers.KnownPosts,
                now
            );
            try
            {
                plans.Add(Open(index, context.Answers).Plan(context).Finish());
                previews.Add(
                    plans[^1].Preview with
                    {
                        Name = source.Origin.Path,
                        EncodingQuestion = source.EncodingQuestion,
                    }
                );
            }
            catch (FileRefusedException refusal)
            {
                previews.Add(
                    new("Refused")
                    {
                        Name = source.Origin.Path,
                        Error = refusal.Message,
                        EncodingQuestion = source.EncodingQuestion,
                    }
                );
            }
        }

        return (new([.. previews], account), plans);
    }

    private IImport Open(int index, FileAnswers answers)
    {
        var key = $"{index}/{answers.EncodingOption}";
        return _opened.GetValueOrDefault(key) ?? (_opened[key] = sources[index].Open(answers.EncodingOption));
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
