using Tracker.Metrics.History;
using Tracker.Metrics.Json;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observations;

namespace Tracker.Metrics.Export;

/// <summary>
/// The rows of <see cref="ExportTables"/>, as text: numbers plain, times in ISO 8601 and UTC, and null for unknown.
/// </summary>
public static class ExportRows
{
    public static string?[] OfPost(PostRecord post, AccountRecord? account)
    {
        var details = post.Details;
        return
        [
            .. Identity(post, account),
            details.Caption?.Value,
            details.PostedAt?.Value.ToMoment().ToIso(),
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
            post.ReadAt?.ToIso(),
            post.State,
            post.Absence?.At.ToIso(),
            Lines(details.OnScreenText?.Value),
            Lines(details.Labels?.Value),
        ];
    }

    public static string?[] OfPoint(PostRecord post, AccountRecord? account, Reading point) =>
        [
            .. Identity(post, account),
            .. Counts(point.Counts, CountArrays.PostNames),
            Flag(AccountKeys.IsAdvertiser(post.Claim.Account)),
            point.At.ToIso(),
        ];

    public static string?[] OfAccountPoint(AccountRecord account, Reading point) =>
        [account.Handle, account.Id, .. Counts(point.Counts, CountArrays.AccountNames), point.At.ToIso()];

    /// <param name="series">One for each of <see cref="DailySeries.Metrics"/>.</param>
    public static IEnumerable<string?[]> OfDays(AccountRecord account, IReadOnlyList<List<DailyValue>> series)
    {
        var byDay = series.Select(values => values.ToDictionary(value => value.Day)).ToList();
        foreach (var day in byDay.SelectMany(values => values.Keys).Distinct().Order())
        {
            var cells = byDay.Select(values => values.GetValueOrDefault(day)).ToList();
            yield return
            [
                account.Handle,
                account.Id,
                day.ToIso(),
                .. cells.Select(cell => Number(cell?.Value)),
                Flag(cells.Any(cell => cell is { IsProvisional: true })),
            ];
        }
    }

    private static string?[] Identity(PostRecord post, AccountRecord? account) =>
        [
            post.Id,
            account?.Handle,
            AccountKeys.IsAdvertiser(post.Claim.Account)
                ? NumericIds.AsId(post.Claim.Account.Split(':')[1])
                : account?.Id,
            TikTokAddress.OfPost(account?.Handle, post.Id, post.Details.Photo?.Value == true),
        ];

    private static string? Lines(string[]? texts) => texts is null ? null : string.Join("\n", texts);

    public static string?[] Counts(Count?[] counts, string[] names)
    {
        string? StepOf(string name, int position) =>
            counts.At(position) is { IsRounded: true } count ? $"{name}={count.Step}" : null;
        return
        [
            .. names.Select((_, position) => Number(counts.At(position)?.Value)),
            string.Join(" ", counts.RoundedNames(names)),
            string.Join(" ", names.Select(StepOf).OfType<string>()),
        ];
    }

    public static string? Number(double? value) => value is null ? null : $"{value}";

    public static string? Flag(bool? value) =>
        value switch
        {
            true => "true",
            false => "false",
            null => null,
        };
}
