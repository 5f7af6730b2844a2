using Tracker.Metrics.Calendar;
using Tracker.Metrics.History;
using Tracker.Metrics.Json;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observing;
using Tracker.Metrics.Readers;
using Tracker.Metrics.Records;

namespace Tracker.Metrics.Exporting;

/// <summary>The rows of <see cref="ExportTables"/>, as text: numbers plain, times in ISO 8601 and UTC, and null for unknown.</summary>
public static class ExportRows
{
    public static string?[] OfPost(PostRecord post, AccountRecord? account)
    {
        var details = post.Details;
        return
        [
            .. Identity(post, account),
            details.Caption?.Value,
            details.PostedAt is { } posted ? Days.ToIsoMoment(posted.Value * 1000) : null,
            details.PostedOn?.Value,
            .. Counts(post.Timeline.Current, CountArrays.PostNames),
            details.Hashtags is { } tags ? string.Join(" ", tags.Value.Select(tag => "#" + tag)) : null,
            details.Sound?.Value.Id,
            details.Sound?.Value.Title,
            Number(details.DurationSeconds?.Value),
            Flag(details.Pinned?.Value),
            Flag(details.Photo?.Value),
            Flag(details.Private?.Value),
            Flag(details.Scheduled is null ? null : post.IsScheduled),
            Flag(AccountKeys.IsAdvertiser(post.Claim.Account)),
            Days.ToIsoMoment(post.Timeline.Readings > 0 ? post.Timeline.LastAt : post.LastSeen),
        ];
    }

    public static string?[] OfPoint(PostRecord post, AccountRecord? account, Reading point) =>
        [.. Identity(post, account), .. Counts(point.Counts, CountArrays.PostNames), Flag(AccountKeys.IsAdvertiser(post.Claim.Account)), Days.ToIsoMoment(point.At)];

    public static string?[] OfAccountPoint(AccountRecord account, Reading point) => [account.Handle, account.Id, .. Counts(point.Counts, CountArrays.AccountNames), Days.ToIsoMoment(point.At)];

    /// <param name="series">One for each of <see cref="DailySeries.Metrics"/>.</param>
    public static IEnumerable<string?[]> OfDays(AccountRecord account, IReadOnlyList<List<DailyValue>> series) => series
        .SelectMany(days => days.Select(day => (Series: days, Day: day))).GroupBy(cell => cell.Day.Day).OrderBy(day => day.Key).Select(day => (string?[])
        [
            account.Handle,
            account.Id,
            Days.ToIso(day.Key),
            .. series.Select(days => Number(day.Where(cell => cell.Series == days).Select(cell => cell.Day).FirstOrDefault()?.Value)),
            Flag(day.Any(cell => cell.Day.IsProvisional)),
        ]);

    private static string?[] Identity(PostRecord post, AccountRecord? account) =>
        [post.Id, account?.Handle, AccountKeys.IsAdvertiser(post.Claim.Account) ? Fields.AsId(post.Claim.Account.Split(':')[1]) : account?.Id, TikTokAddress.OfPost(account?.Handle, post.Id, post.Details.Photo?.Value == true)];

    private static string?[] Counts(Count?[] counts, string[] names) =>
    [
        .. names.Select((_, position) => Number(counts.At(position)?.Value)),
        string.Join(" ", counts.RoundedNames(names).ToList()),
        string.Join(" ", names.Select((name, position) => counts.At(position) is { IsRounded: true } count ? $"{name}={count.Step}" : null).OfType<string>()),
    ];

    private static string? Number(double? value) => value is null ? null : $"{value}";

    private static string? Flag(bool? value) => value is null ? null : value == true ? "true" : "false";
}
