using Tracker.Metrics.Calendar;
using Tracker.Metrics.Observations;
using Transpiler.Interop;

namespace Tracker.Metrics.Import.Plans;

/// <summary>A file that has been recognised and read.</summary>
public interface IImport
{
    /// <summary>What it tells of the files that came with it.</summary>
    Clues Clues { get; }

    ImportPlan Plan(ImportContext context);
}

/// <param name="DownloadedOn">A day, or the earliest that it can be.</param>
public sealed record Clues(string? Account, Day? DownloadedOn)
{
    public static Clues None => new(null, null);
}

/// <summary>A tracked post, for files that give a post's time but not its id.</summary>
/// <param name="Times">When it was uploaded and when it went out, as far as those are known.</param>
[ObjectLiteral]
public sealed record KnownPost(string Id, string Account, UnixTime[] Times);

/// <summary>What is known about a file besides its contents.</summary>
/// <param name="Account">Whose it is, if it does not say.</param>
/// <param name="DownloadedOn">From a file that came with it.</param>
/// <param name="NearDay">The day that the user gave for a file that came with it.</param>
public sealed record ImportContext(
    FileOrigin Origin,
    FileAnswers Answers,
    string? Account,
    Day? DownloadedOn,
    Day? NearDay,
    IReadOnlyList<KnownPost> KnownPosts,
    Moment Now
)
{
    /// <summary>False where the account is only the user's own, or that of another file.</summary>
    public bool IsAccountTyped { get; init; }

    public IReadOnlyList<ColumnChoice> Remembered { get; init; } = [];

    public Day Today => Now.Day;

    /// <summary>East of Greenwich it may be tomorrow already.</summary>
    public Day LatestDay => Today + 1;

    public AccountRef? Owner => AccountRef.Of(null, Account);

    /// <summary>The start of a day, so that what was collected later that day ranks as newer.</summary>
    public Moment StartOf(Day day) => Day.Min(day, Today).Start;
}
