using CsCheck;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observations;

namespace Tracker.Tests.Merging;

internal static class AnyFindings
{
    // Few values, so that ties, repeats and agreeing roundings are common.
    private static readonly Gen<Moment> Times = Gen.Int[1, 12].Select(hour => Moment.Epoch + Duration.FromHours(hour));
    private static readonly Gen<Count?> Counts = Gen.OneOf(
        null,
        new Count(0, 1),
        new(15_955, 1),
        new(16_020, 1),
        new(16_000, 100),
        new(16_100, 100),
        new(16_000, 1000)
    );
    private static readonly Gen<AccountRef> Accounts = Gen.OneOf(
        new AccountRef("1", "a"),
        new("1", null),
        new(null, "a"),
        new("2", "b"),
        new("2", "c"),
        new("3", "b"),
        new(null, "d")
    );

    private static readonly Gen<Findings> Posts = Gen.Select(
        Gen.Int[1, 4],
        Times,
        Accounts,
        Counts.Array[5],
        Gen.OneOf(null, "x", "y"),
        Gen.Bool,
        (id, at, author, counts, caption, flag) =>
            new Findings("test", at)
            {
                Posts =
                [
                    new(
                        $"{id}",
                        at
                            + Duration.FromMilliseconds(
                                int.Parse(author.Id ?? "0", null) + (author.Handle == "d" ? 9 : 0)
                            ),
                        Encounter.Opened,
                        author,
                        counts
                    )
                    {
                        Caption = caption,
                        Rendered = flag,
                        Scheduled = flag,
                    },
                ],
            }
    );

    private static readonly Gen<Findings> Profiles = Gen.Select(
        Times,
        Accounts,
        Counts.Array[4],
        Gen.OneOf(null, "x", "y"),
        (at, account, counts, nickname) =>
            new Findings("test", at) { Accounts = [new(account, at, Encounter.Opened, counts) { Nickname = nickname }] }
    );

    private static readonly Gen<Findings> Studio = Gen.Select(
        Times,
        Gen.Int[1, 3],
        Gen.Int[-1, 1],
        Gen.OneOf<double?>(null, 0, 1, 2).Array[3],
        (at, day, doubt, values) =>
            new Findings("test", at)
            {
                TabSession = new(new("1", "a"), Moment.Epoch),
                Daily = [new("views", new(day), doubt, values, at)],
                Insights = [new("newViewers", null, at) { Number = day }],
            }
    );

    public static Gen<Findings> One => Gen.OneOf(Posts, Posts, Profiles, Studio);
}
