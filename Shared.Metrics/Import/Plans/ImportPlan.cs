using Tracker.Metrics.Calendar;
using Tracker.Metrics.Import.Cells;
using Tracker.Metrics.Observations;

namespace Tracker.Metrics.Import.Plans;

/// <summary>A file's preview and its observations, as a reader builds them up.</summary>
public sealed class ImportPlan(string kind, ImportContext context)
{
    private const int BatchSize = 500;
    private const int MostReasons = 20;
    private const int MostRowsNamed = 8;
    private const int MostAccountsNamed = 50;

    private readonly List<Findings> _figures = [];
    private string? _firstFault;

    public FilePreview Preview { get; } = new(kind);

    public List<PostObservation> Posts { get; } = [];

    public List<AccountObservation> Accounts { get; } = [];

    /// <summary>Each is merged in one transaction.</summary>
    public IEnumerable<Findings> Batches
    {
        get
        {
            var blank = Batch(context.Owner, context.Now);
            var accounts = Accounts.Chunk(BatchSize).Select(some => blank with { Accounts = [.. some] });
            var posts = Posts.Chunk(BatchSize).Select(some => blank with { Posts = [.. some] });
            return _figures.Concat(accounts).Concat(posts);
        }
    }

    /// <param name="owner">Null where the file does not name it.</param>
    public void AddFigures(AccountRef? owner, Moment at, List<DailySeries> daily, List<Insight> insights)
    {
        if (daily.Count + insights.Count == 0)
            return;
        Preview.UsesGivenAccount |= owner is null;
        _figures.Add(Batch(owner ?? context.Owner, at) with { Daily = daily, Insights = insights });
    }

    public void Cover(Day day)
    {
        Preview.FirstDay = Day.Min(Preview.FirstDay ?? day, day);
        Preview.LastDay = Day.Max(Preview.LastDay ?? day, day);
    }

    /// <summary>Counts a row, and skips it if reading it is refused.</summary>
    public void Take(int row, Action read)
    {
        Preview.Rows++;
        try
        {
            read();
        }
        catch (FileRefusedException fault)
        {
            _firstFault ??= $"Row {row}: {fault.Message}";
            Skip(row, fault.Message);
        }
    }

    /// <summary>For a row that is sound, but has nothing to give.</summary>
    public void Skip(int row, string reason)
    {
        Preview.SkippedRows++;
        var skips = Preview.Skips;
        var named =
            skips.Count < MostReasons || skips.Any(skip => skip.Reason == reason) ? reason : "Other faults like these.";
        var known = skips.FindIndex(skip => skip.Reason == named);
        if (known >= 0)
            skips[known] = new(named, skips[known].Count + 1, [.. skips[known].Rows.Append(row).Take(MostRowsNamed)]);
        else
            skips.Add(new(named, 1, [row]));
    }

    public void AskAbout(DateColumn dates)
    {
        Preview.DateQuestion = dates.Question;
        if (dates.Question is { } question && context.Answers.DateOption is null)
            Preview.Missing = $"Its dates can be read in more than one way. {question.Text}";
    }

    public ImportPlan Finish()
    {
        if (_firstFault is not null && _figures.Count + Posts.Count + Accounts.Count == 0)
            throw new FileRefusedException($"None of its rows can be used. {_firstFault}");
        var named = _figures
            .Select(batch => batch.StatedOwner)
            .Concat(Accounts.Select(seen => seen.Account))
            .Concat(Posts.Where(post => !post.Ad).Select(post => post.Author))
            .ToList();
        Preview.UsesGivenAccount |= named.Any(account => account is null);
        Preview.Accounts =
        [
            .. named
                .Select(account => (account ?? context.Owner)?.Handle)
                .OfType<string>()
                .Distinct()
                .Take(MostAccountsNamed),
        ];

        // A post can be moved to its account later. An account's own figures cannot.
        var hasUnnamedFigures =
            _figures.Any(batch => batch.StatedOwner is null) || Accounts.Any(seen => seen.Account is null);
        if (context.Owner is null && hasUnnamedFigures)
            Preview.Missing ??= "It does not say whose it is. Enter the account's handle.";

        return this;
    }

    private Findings Batch(AccountRef? owner, Moment at) => new(kind, at) { StatedOwner = owner };
}
