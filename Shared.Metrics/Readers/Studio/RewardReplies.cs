using System.Globalization;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Json;
using Tracker.Metrics.Money;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Readers.Parsing;
using Tracker.Metrics.Texts;

namespace Tracker.Metrics.Readers.Studio;

/// <summary>
/// Reads the replies of Creator Rewards. They name no account, and state likes and comments as a false 0.
/// </summary>
public static class RewardReplies
{
    private const double UsualRangeOfList = 1;

    private static Duration SpanOfList => Duration.FromDays(60);

    public static void ReadOverview(Reply reply)
    {
        var (body, findings) = (reply.Body, reply.Findings);
        if (StudioStatus.RecordFailure(body, findings))
        {
            return;
        }

        var series = SeriesIn(body, IncomeSeries.AllProgrammes, findings).ToList();
        var lastDay = series.SelectMany(all => all.Days).MaxBy(day => day.Day)?.Day;
        foreach (var programme in body.Items("m10n_program_user_income"))
        {
            if (programme.Number("m10n_program") is { } number and >= 1 and < 1e6 && double.IsInteger(number))
            {
                var total = AmountIn(programme.At("sixty_d_income"));
                series.AddRange(
                    SeriesIn(programme, (int)number, findings)
                        .Select(one => WithTotal(one, total, lastDay, findings.At))
                );
            }
            else
            {
                findings.Skipped++;
            }
        }

        findings.Income = [.. series];
        // An account that has earned nothing may get no days at all.
        var hasEarnedNothing = findings.Skipped == 0 && AmountIn(body.At("sixty_d_income")) is { Minor: 0 };
        if (series.Count == 0 && !hasEarnedNothing)
        {
            findings.Outcome = EmptyReplies.IsBlank(body) ? Outcome.Empty : Outcome.NotUnderstood;
        }
    }

    public static void ReadPostList(Reply reply)
    {
        const string ListName = "video_analytics_video_list";
        var findings = reply.Findings;
        if (StudioStatus.RecordFailure(reply.Body, findings))
        {
            return;
        }

        var earned = new List<PostIncome>();
        foreach (var item in reply.Body.Items(ListName))
        {
            // The numeric id beside it has lost its last digits.
            if (item.Id("video_id_str") is not { } id || AmountIn(item.At("est_rewards")) is not var (currency, minor))
            {
                findings.Skipped++;
                continue;
            }

            var post = ReadPost(id, item, findings);
            earned.Add(new(id, currency, minor, IsWholeInList(post, reply), null, []));
        }

        findings.PostIncome = [.. earned];
        var isEmpty =
            reply.Body.At(ListName)?.AsArray is []
            || (reply.Body.At(ListName) is null && reply.Body.Flag("has_more") == false);
        if (earned.Count == 0 && !isEmpty)
        {
            findings.Outcome = Outcome.NotUnderstood;
        }
    }

    /// <summary>Only the request names the post.</summary>
    public static void ReadOnePost(Reply reply)
    {
        var findings = reply.Findings;
        if (StudioStatus.RecordFailure(reply.Body, findings))
        {
            return;
        }

        var info = reply.Body.At("video_analytics_video_info");
        var rewards = reply.Body.At("crp_analytics_data");
        if (NumericIds.ReadId(reply.Query.GetValueOrDefault("video_id")) is not { } id || info is null)
        {
            findings.Outcome = Outcome.NotUnderstood;
            return;
        }

        var post = ReadPost(id, info, findings);
        if (AmountIn(rewards.At("total_rewards")) is not var (currency, minor))
        {
            // A post outside Creator Rewards has no such part.
            findings.Skipped += EmptyReplies.IsBlank(rewards) ? 0 : 1;
            return;
        }

        var days = DaysIn(rewards.Items("daily_rewards"), findings).GetValueOrDefault(currency) ?? [];
        findings.PostIncome =
        [
            new(id, currency, minor, CoversItsLife(post, reply), BasisIn(rewards.At("rpm_metadata")), days),
        ];
    }

    private static PostObservation ReadPost(string id, JsonValue? item, Findings findings)
    {
        var counts = CountArrays.ForPost(
            item.ExactCount("views"),
            shares: item.ExactCount("shares"),
            saves: item.ExactCount("saves")
        );
        var post = new PostObservation(id, findings.At, Encounter.Studio, null, counts)
        {
            Caption = item.Words("video_name"),
            Hashtags = Hashtags.InCaption(item.Words("video_name")),
            DurationSeconds = item.Positive("video_duration"),
            PostedAt = item.Timestamp("publish_date_unix_time"),
            CoverUrl = item.Text("video_thumbnail"),
        };
        findings.Posts.Add(post);
        return post;
    }

    // The list is asked for by a range of time, and only the usual one has been seen to hold all that a post earned.
    private static bool IsWholeInList(PostObservation post, Reply reply)
    {
        var filter = GuardedJson
            .Parse(reply.Query.GetValueOrDefault("video_analytics_filter") ?? "{}", hasExactDigits: false)
            .Value;
        var range = filter.Number("video_analytics_display_time_range") ?? UsualRangeOfList;
        return range == UsualRangeOfList && reply.ServerTime - post.PostedAt?.ToMoment() <= SpanOfList;
    }

    private static bool CoversItsLife(PostObservation post, Reply reply)
    {
        Moment? Asked(string name) =>
            double.TryParse(reply.Query.GetValueOrDefault(name), CultureInfo.InvariantCulture, out var seconds)
                ? new UnixTime(seconds).ToMoment()
                : null;

        var startsInTime = Asked("start_date") is not { } start || start <= post.PostedAt?.ToMoment();
        return startsInTime && (Asked("end_date") is not { } end || end.Day >= reply.ServerTime.Day - 1);
    }

    private static RewardBasis? BasisIn(JsonValue? basis)
    {
        static Entry? ShareOf(JsonValue? country) =>
            country.Words("country_code") is { } code && country.Number("ratio") is { } ratio and >= 0 and <= 10_000
                ? new(code, ratio / 10_000)
                : null;

        // An RPM of 0 comes with posts that have earned, so it means unknown.
        return basis is null
            ? null
            : new(
                basis.Positive("rpm_integer") / 100,
                basis.Positive("average_watch_time_sec"),
                [.. basis.Items("quvv_country_ratios").Select(ShareOf).OfType<Entry>()]
            );
    }

    private static IEnumerable<IncomeSeries> SeriesIn(JsonValue? owner, int programme, Findings findings) =>
        DaysIn(owner.Items("daily_estimated_income"), findings)
            .Select(days => new IncomeSeries(days.Key, programme, days.Value));

    private static IncomeSeries WithTotal(
        IncomeSeries series,
        (string Currency, double Minor)? total,
        Day? lastDay,
        Moment at
    ) =>
        total is var (currency, minor) && currency == series.Currency && lastDay is { } day
            ? series with
            {
                SixtyDays = new(day, minor, at),
            }
            : series;

    // By currency. Times are not always midnights, so a day can have several entries.
    private static Dictionary<string, IncomeDay[]> DaysIn(JsonValue?[] entries, Findings findings)
    {
        var read = new List<(string Currency, Day Day, double Minor)>();
        foreach (var entry in entries)
        {
            if (
                entry.Timestamp("time") is { Seconds: < 8e9 } time
                && AmountIn(entry.At("money")) is var (currency, minor)
            )
            {
                read.Add((currency, time.ToMoment().Day, minor));
            }
            else
            {
                findings.Skipped++;
            }
        }

        IncomeDay[] ByDay(IEnumerable<(string Currency, Day Day, double Minor)> amounts) =>
            [
                .. amounts
                    .GroupBy(amount => amount.Day)
                    .Select(day => new IncomeDay(day.Key, day.Sum(amount => amount.Minor), findings.At)),
            ];

        return read.GroupBy(amount => amount.Currency).ToDictionary(same => same.Key, same => ByDay(same));
    }

    private static (string Currency, double Minor)? AmountIn(JsonValue? money)
    {
        var currency = money.At("currency").Text("code");
        var (units, nanos) = (money.Number("units"), money.Number("nanos"));
        if (
            currency is null
            || !Currencies.IsCode(currency)
            || (units ?? nanos) is null
            || Math.Abs(units ?? 0) > 1e11
            || Math.Abs(nanos ?? 0) >= 1e9
        )
        {
            return null;
        }

        var nanosInMinor = 1e9 / Digits.PowerOfTen(Currencies.DigitsOf(currency));
        return (
            currency,
            Currencies.ToMinor(units ?? 0, currency)
                + Math.Round((nanos ?? 0) / nanosInMinor, MidpointRounding.AwayFromZero)
        );
    }
}
