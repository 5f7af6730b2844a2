using Tracker.Harness.Browsing;
using Tracker.Harness.Demo;
using Tracker.Harness.StandIn;
using Tracker.Metrics.Backup;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.History;
using Tracker.Metrics.Json;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Texts;

namespace Tracker.Harness.Bench;

/// <summary>Fills a store through the restore of made-up backup lines, which is the fastest way in.</summary>
public static class Seeding
{
    public const int Accounts = 10;
    public const int PointsOfPost = 20;

    public static MadeUpAccount Account(int number) => new($"{6_900_000_000_000_000_000 + number}", $"room{number}");

    public static MadeUpPost Post(int account, int number, int point) =>
        new(
            $"{7_500_000_000_000_000_000 + account * 1_000_000 + number}",
            (100 + number * 7919L % 90_000) * (point + 1),
            (10 + number % 700) * (point + 1)
        )
        {
            Caption = $"Post {number} from the wheel #pottery #kiln{number % 50}",
        };

    /// <summary>
    /// Three posts a day up to now, each read 20 times in its first month. The first account is the user's, with a year
    /// from Studio.
    /// </summary>
    public static async Task Fill(ExtensionBrowser browser, int posts)
    {
        var now = DemoSite.Now;
        double?[] year = [.. Enumerable.Range(0, 365).Select(day => (double?)(1000 + day))];
        for (var number = 0; number < Accounts; number++)
        {
            var account = Account(number);
            var record = AccountRecord.Sighted(AccountKeys.OfId(account.Id), account.Id, account.Handle, now) with
            {
                FirstSeen = now - Duration.FromDays(400),
                SignedInAt = number == 0 ? now : null,
                HasStudioData = number == 0,
            };
            IEnumerable<object> entries =
            [
                new AccountLine(record, [], []),
                .. number > 0
                    ? []
                    : "views likes comments shares followers"
                        .Split(' ')
                        .Select(metric => new DailyLine(
                            DailyRun.Of(new(metric, now.Day - 365, 0, year, now)),
                            record.Key
                        )),
                .. Enumerable.Range(0, posts / Accounts).Select(post => Entry(number, post, record.Key, now)),
            ];
            foreach (var batch in entries.Chunk(1000))
                await browser.Ask(new RestoreBackup([.. batch.Select(JsonValue.Write)], false));
        }
    }

    private static PostLine Entry(int account, int number, string key, Moment now)
    {
        var published = (now - Duration.FromHours(8) * (number + 1)).Floor();
        var step = Duration
            .Min(Duration.FromDays(1.6), (now - Duration.FromHours(1) - published) / PointsOfPost)
            .Rounded();
        List<Reading> readings =
        [
            .. Enumerable
                .Range(0, PointsOfPost)
                .Select(point => new Reading(
                    published + (point + 1) * step,
                    CountArrays.ForPost(
                        new(Post(account, number, point).Views, 1),
                        new(Post(account, number, point).Likes, 1),
                        new(2, 1),
                        new(1, 1),
                        new(3, 1)
                    )
                )),
        ];
        var post = Post(account, number, 0);
        var seen = new PostObservation(post.Id, readings[^1].At, Encounter.Opened, new(Account(account).Id, null), [])
        {
            Caption = post.Caption,
            Hashtags = Hashtags.InCaption(post.Caption),
            PostedAt = UnixTime.Of(published).Rounded(),
            DurationSeconds = 24,
            Sound = new("1", post.SoundTitle),
        };
        return new(PostRecord.Of(seen, key), [ReadingPage.Pack(readings)], []);
    }

    private sealed record AccountLine(AccountRecord Account, ReadingPage[] Readings, Insight[] Insights);

    private sealed record DailyLine(DailyRun Daily, string Of);

    private sealed record PostLine(PostRecord Post, ReadingPage[] Readings, Insight[] Insights);
}
