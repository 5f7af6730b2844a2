using Tracker.Metrics.Calendar;
using Tracker.Metrics.History;
using Tracker.Metrics.Import.Plans;

namespace Tracker.Metrics.Import.Undoing;

/// <summary>
/// The times of a batch's statements. Everything in history bears the time at which it was stated, so what still bears
/// one of these is the batch's, and gives way to what it displaced. What has been collected since stays.
/// </summary>
public sealed class Stamps
{
    private readonly HashSet<Moment> _times = [];

    private Stamps(IEnumerable<Moment> stated, Moment mergedAt)
    {
        var then = new Present(mergedAt);
        foreach (var at in stated)
        {
            _times.Add(then.Rank(at));
            _times.Add(then.AtLatestNow(at));
        }
    }

    public static Stamps Of(PostSeries[] series, Moment mergedAt) => new(series.SelectMany(TimesOf), mergedAt);

    public static Stamps Of(ImportBatch batch, Moment mergedAt) =>
        new(
            [
                .. batch.Posts.SelectMany(TimesOf),
                .. batch.Accounts.SelectMany(series => series.Readings.Times().Append(series.Account.At)),
                .. batch.Insights.Select(insight => insight.At),
                batch.At,
            ],
            mergedAt
        );

    public bool Has(Moment at) => _times.Contains(at);

    public List<Reading> Revert(List<Reading> stored, ReadingPage? former) =>
        Readings.InOrder([.. stored.Where(reading => !Has(reading.At)), .. former?.Unpack() ?? []]);

    /// <param name="left">Its readings without the batch's.</param>
    public PostRecord Revert(PostRecord post, PostRecord? former, List<Reading> left)
    {
        var (details, old) = (post.Details, former?.Details);
        var (firstSeen, lastSeen) = Revert(
            (post.FirstSeen, post.LastSeen),
            (former?.FirstSeen, former?.LastSeen),
            left
        );
        return post with
        {
            Claim = Has(post.Claim.At) ? former?.Claim ?? post.Claim : post.Claim,
            FirstSeen = firstSeen,
            LastSeen = lastSeen,
            Details = new(
                Revert(details.Caption, old?.Caption),
                Revert(details.Hashtags, old?.Hashtags),
                Revert(details.Sound, old?.Sound),
                Revert(details.DurationSeconds, old?.DurationSeconds),
                Revert(details.PostedAt, old?.PostedAt),
                Revert(details.PostedOn, old?.PostedOn),
                Revert(details.PostedAround, old?.PostedAround),
                Revert(details.Pinned, old?.Pinned),
                Revert(details.Photo, old?.Photo),
                Revert(details.Private, old?.Private),
                Revert(details.Scheduled, old?.Scheduled)
            )
            {
                OnScreenText = Revert(details.OnScreenText, old?.OnScreenText),
                Labels = Revert(details.Labels, old?.Labels),
            },
        };
    }

    public AccountRecord Revert(AccountRecord account, AccountRecord? former, List<Reading> left)
    {
        var (firstSeen, lastSeen) = Revert(
            (account.FirstSeen, account.LastSeen),
            (former?.FirstSeen, former?.LastSeen),
            left
        );
        var handles = account
            .Handles.Select(use => Revert(use, former?.Handles.FirstOrDefault(old => old.Handle == use.Handle)))
            .OfType<HandleUse>()
            .OrderBy(use => use.Last)
            .ToList();
        return account with
        {
            FirstSeen = firstSeen,
            LastSeen = lastSeen,

            // An account that stays needs a name.
            Handles = handles.Count > 0 ? [.. handles] : account.Handles,
            Nickname = Revert(account.Nickname, former?.Nickname),
            SeenPublicAt = account.SeenPublicAt is { } at && Has(at) ? former?.SeenPublicAt : account.SeenPublicAt,
        };
    }

    /// <summary>Null if no day is left. Doubtful zeros bear no time, so days are told by their values too.</summary>
    public static DailyRun? Revert(DailyRun stored, DailyRun stated, DailyRun? former)
    {
        DailyRun? SourceOf(int day) =>
            stored.ReadAt[day] == stated.ReadAt[day] && stored.Values[day] == stated.Values[day] ? former : stored;

        var run = stored with
        {
            Values = [.. stored.Values.Select((_, day) => SourceOf(day)?.Values[day])],
            ReadAt = [.. stored.ReadAt.Select((_, day) => SourceOf(day)?.ReadAt[day] ?? Moment.Epoch)],
        };
        return run.Values.Any(value => value is not null) ? run : former;
    }

    private static IEnumerable<Moment> TimesOf(PostSeries series) => series.Readings.Times().Append(series.Post.At);

    private Fact<T>? Revert<T>(Fact<T>? fact, Fact<T>? former) => fact is not null && Has(fact.Rank) ? former : fact;

    private HandleUse? Revert(HandleUse use, HandleUse? former)
    {
        if (former is null && Has(use.Last))
            return null;
        var (first, last) = Revert((use.First, use.Last), (former?.First, former?.Last), []);
        return new(use.Handle, first, last);
    }

    private (Moment First, Moment Last) Revert(
        (Moment First, Moment Last) seen,
        (Moment? First, Moment? Last) former,
        List<Reading> left
    )
    {
        var times = left.Select(reading => (Moment?)reading.At).Where(at => !Present.IsUndated(at!.Value)).ToList();
        var last = Has(seen.Last) ? former.Last ?? times.LastOrDefault() ?? seen.Last : seen.Last;
        return (Has(seen.First) ? former.First ?? times.FirstOrDefault() ?? last : seen.First, last);
    }
}
