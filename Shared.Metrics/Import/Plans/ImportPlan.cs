using Tracker.Metrics.Calendar;
using Tracker.Metrics.History;
using Tracker.Metrics.Import.Cells;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observations;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Metrics.Import.Plans;

/// <summary>
/// One pass over a file, which builds up its preview and gives its batches. Rows are read as the batches are asked
/// for, so a long file is never in memory.
/// </summary>
public sealed class ImportPlan(string kind, ImportContext context)
{
    private const int MostAccountsNamed = 50;

    private readonly List<ImportBatch> _figures = [];
    private readonly HashSet<string> _handles = [];
    private PendingSeries _pending = new();
    private IEnumerable<Action> _steps = [];
    private string? _firstFault;
    private bool _hasAnything;
    private bool _hasUnnamedFigures;

    public FilePreview Preview { get; } = new(kind);

    /// <summary>Puts off the reading of rows until their batch is asked for.</summary>
    /// <param name="finish">Runs after the last.</param>
    public ImportPlan Streaming<T>(IEnumerable<T> rows, Action<T> read, Action? finish = null)
    {
        _steps = rows.Select(row => (Action)(() => read(row))).Append(() => finish?.Invoke());
        return this;
    }

    /// <param name="isUndated">The time of the post is then only one by which its counts had not been read yet.</param>
    public void Add(PostObservation post, bool isUndated = false)
    {
        if (!post.Ad)
            Name(post.Author);
        _hasAnything = true;
        _pending.Add(post, ReadingOf(post.At, post.Counts, isUndated));
    }

    /// <summary>Adds more counts to the post that was added last. False if it has gone with a batch.</summary>
    public bool TryExtend(string id, Moment at, Count?[] counts, bool isUndated) =>
        _pending.TryExtend(id, at, ReadingOf(at, counts, isUndated));

    public void Add(AccountObservation seen, bool isUndated = false)
    {
        NameOwnerOfFigures(seen.Account);
        _pending.Add(seen, ReadingOf(seen.At, seen.Counts, isUndated));
    }

    /// <param name="owner">Null where the file does not name it.</param>
    public void AddFigures(AccountRef? owner, Moment at, List<DailySeries> daily, List<Insight> insights)
    {
        if (daily.Count + insights.Count == 0)
            return;
        NameOwnerOfFigures(owner);
        _figures.Add(new(owner ?? context.Owner, at, [], [], [.. daily], [.. insights]));
    }

    public void Cover(Day day)
    {
        Preview.FirstDay = Day.Min(Preview.FirstDay ?? day, day);
        Preview.LastDay = Day.Max(Preview.LastDay ?? day, day);
    }

    /// <summary>Counts a row, and skips it if reading it is refused. False if it was.</summary>
    public bool Take(int row, Action read)
    {
        Preview.Rows++;
        try
        {
            read();
            return true;
        }
        catch (FileRefusedException fault)
        {
            _firstFault ??= Say("Row {row}: {reason}", $"{row}", fault.Message);
            Skip(row, fault.Message);
            return false;
        }
    }

    /// <summary>For a row that is sound, but has nothing to give.</summary>
    public void Skip(int row, string reason)
    {
        Preview.SkippedRows++;
        Plans.Skip.Note(Preview.Skips, row, reason);
    }

    /// <summary>For a cell that cannot be read, in a row that is kept.</summary>
    public void LoseCell(int row, string reason)
    {
        Preview.LostCells++;
        Plans.Skip.Note(Preview.Losses, row, reason);
    }

    public void AskAbout(DateColumn dates)
    {
        Preview.DateQuestion = dates.Question;
        if (dates.Question is { } question && context.Answers.DateOption is null)
            Preview.Missing = Say("Its dates can be read in more than one way. {question}", question.Text);
    }

    /// <summary>Reads it all for the preview, and keeps nothing.</summary>
    public FilePreview Survey()
    {
        foreach (var step in _steps)
        {
            step();
            if (_pending.IsFull)
                _pending = new();
        }

        if (_firstFault is not null && !_hasAnything)
            throw new FileRefusedException(Say("None of its rows can be used. {firstFault}", _firstFault));

        // A post can be moved to its account later. An account's own figures cannot.
        if (context.Owner is null && _hasUnnamedFigures)
            Preview.Missing ??= Say("It does not say whose it is. Enter the account's handle.");
        Preview.Accounts = [.. _handles];
        return Preview;
    }

    public IEnumerable<ImportBatch> Batches()
    {
        foreach (var step in _steps)
        {
            step();
            if (_pending.IsFull)
                yield return TakePending();
        }

        foreach (var batch in _figures.Append(TakePending()).Where(batch => !batch.IsEmpty))
            yield return batch;
    }

    // Counts seldom fall, so of two undated readings the higher is taken for the later.
    private static Reading ReadingOf(Moment at, Count?[] counts, bool isUndated) =>
        new(isUndated ? Present.Timeless(counts.FirstOrDefault(count => count is not null)?.Value ?? 0) : at, counts);

    private ImportBatch TakePending()
    {
        var batch = _pending.Pack(Preview.UsesGivenAccount ? context.Owner : null);
        _pending = new();
        return batch;
    }

    private void NameOwnerOfFigures(AccountRef? owner)
    {
        Name(owner);
        _hasAnything = true;
        _hasUnnamedFigures |= owner is null;
    }

    private void Name(AccountRef? account)
    {
        Preview.UsesGivenAccount |= account is null;
        if ((account ?? context.Owner)?.Handle is { } handle && _handles.Count < MostAccountsNamed)
            _handles.Add(handle);
    }
}
