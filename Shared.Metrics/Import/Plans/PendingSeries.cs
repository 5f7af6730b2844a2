using Tracker.Metrics.Calendar;
using Tracker.Metrics.History;
using Tracker.Metrics.Observations;

namespace Tracker.Metrics.Import.Plans;

/// <summary>The posts and accounts that have been read since the last batch.</summary>
public sealed class PendingSeries
{
    private const int MostSubjects = 500;
    private const int MostReadings = 10_000;

    private readonly List<(PostObservation Post, List<Reading> Readings)> _posts = [];
    private readonly Dictionary<string, (AccountObservation Account, List<Reading> Readings)> _accounts = [];
    private int _readings;

    public bool IsFull => _posts.Count + _accounts.Count > MostSubjects || _readings > MostReadings;

    public void Add(PostObservation post, Reading reading)
    {
        _posts.Add((post, [reading]));
        _readings++;
    }

    /// <summary>False if that post is not the last one here.</summary>
    public bool TryExtend(string id, Moment seenAt, Reading reading)
    {
        if (_posts is not [.., var (post, readings)] || post.Id != id)
            return false;
        readings.Add(reading);
        _readings++;
        if (seenAt > post.At)
            _posts[^1] = (post with { At = seenAt }, readings);
        return true;
    }

    public void Add(AccountObservation seen, Reading reading)
    {
        var key = $"{seen.Account?.Id}/{seen.Account?.Handle}/{seen.Nickname}/{seen.IsPublic}";
        var (newest, readings) = _accounts.TryGetValue(key, out var known) ? known : (seen, []);
        _accounts[key] = (seen.At > newest.At ? seen : newest, readings);

        // A list of posts repeats its author's counts in every row.
        if (readings is [.., var last] && last.At == reading.At && last.Counts.SequenceEqual(reading.Counts))
            return;
        readings.Add(reading);
        _readings++;
    }

    public ImportBatch Pack(AccountRef? owner) =>
        ImportBatch.Empty with
        {
            Owner = owner,
            Posts =
            [
                .. _posts.Select(one => new PostSeries(one.Post with { Counts = [] }, ReadingPage.Pack(one.Readings))),
            ],
            Accounts =
            [
                .. _accounts.Values.Select(one => new AccountSeries(
                    one.Account with
                    {
                        Counts = [],
                    },
                    ReadingPage.Pack(one.Readings)
                )),
            ],
        };
}
