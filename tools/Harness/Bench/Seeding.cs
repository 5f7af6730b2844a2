using Tracker.Harness.Browsing;
using Tracker.Harness.Demo;
using Tracker.Harness.StandIn;
using Tracker.Metrics.BackingUp;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.History;
using Tracker.Metrics.Json;
using Tracker.Metrics.Messages;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observing;
using Tracker.Metrics.Readers;
using Tracker.Metrics.Records;

namespace Tracker.Harness.Bench;

/// <summary>Fills a store through the restore of made-up backup lines, which is the fastest way in.</summary>
public static class Seeding
{
    public const int Accounts = 10;
    public const int PointsOfPost = 20;

    public static MadeUpAccount Account(int number) => new($"{6_900_000_000_000_000_000 + number}", $"room{number}");

    public static MadeUpPost Post(int account, int number, int point) =>
        new($"{7_500_000_000_000_000_000 + account * 1_000_000 + number}", (100 + number * 7919L % 90_000) * (point + 1), (10 + number % 700) * (point + 1)) { Caption = $"Post {number} from the wheel #pottery #kiln{number % 50}" };

    /// <summary>Three posts a day up to now, each read 20 times in its first month. The first account is the user's, with a year from Studio.</summary>
    public static async Task Fill(ExtensionBrowser browser, int posts)
    {
        var now = DemoSite.Now;
        for (var number = 0; number < Accounts; number++)
        {
            var account = Account(number);
            var record = AccountRecord.Sighted(AccountKeys.OfId(account.Id), account.Id, account.Handle, now) with { FirstSeen = now - 400 * Days.DayMs, SignedInAt = number == 0 ? now : null, HasStudioData = number == 0 };
            IEnumerable<BackupEntry> entries =
            [
                new() { Account = record, Readings = [], Insights = [] },
                .. number > 0 ? [] : "views likes comments shares followers".Split(' ').Select(metric => new BackupEntry
                {
                    Of = record.Key,
                    Daily = DailyRun.Of(new(metric, Days.Containing(now) - 365, 0, [.. Enumerable.Range(0, 365).Select(day => (double?)(1000 + day))], now)),
                }),
                .. Enumerable.Range(0, posts / Accounts).Select(post => Entry(number, post, record.Key, now)),
            ];
            foreach (var batch in entries.Chunk(1000))
                await browser.Ask(new RestoreBackup([.. batch.Select(JsonValue.Write)], false));
        }
    }

    private static BackupEntry Entry(int account, int number, string key, double now)
    {
        var published = Math.Floor(now - (number + 1) * Days.DayMs / 3);
        var step = Math.Floor(Math.Min(1.6 * Days.DayMs, (now - Days.HourMs - published) / PointsOfPost));
        List<Reading> readings = [.. Enumerable.Range(0, PointsOfPost).Select(point => new Reading(
            published + (point + 1) * step, CountArrays.ForPost(new(Post(account, number, point).Views, 1), new(Post(account, number, point).Likes, 1), new(2, 1), new(1, 1), new(3, 1))))];
        var post = Post(account, number, 0);
        var seen = new PostObservation(post.Id, readings[^1].At, Encounter.Opened, new(Account(account).Id, null), [])
        {
            Caption = post.Caption,
            Hashtags = Hashtags.InCaption(post.Caption),
            PostedAt = Math.Floor(published / 1000),
            DurationSeconds = 24,
            Sound = new("1", post.SoundTitle),
        };
        return new() { Post = PostRecord.Of(seen, key), Readings = [ReadingPage.Pack(readings)], Insights = [] };
    }
}
