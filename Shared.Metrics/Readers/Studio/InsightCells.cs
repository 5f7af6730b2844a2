using Tracker.Metrics.Json;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Readers.Parsing;

namespace Tracker.Metrics.Readers.Studio;

/// <summary>
/// Reads the <c>{status, value}</c> cells of the insight endpoint. Any status but 0 means no data, whatever the value
/// says.
/// </summary>
public static class InsightCells
{
    private const int LongestCurveSeconds = 7200;

    /// <summary>
    /// The cell itself if it is ready. The <c>*_realtime</c> keys wrap theirs in another <c>value</c>.
    /// </summary>
    public static JsonValue? Ready(JsonValue? field)
    {
        var cell = field.At("status") is null && field.At("value") is { IsObject: true } inner ? inner : field;
        return cell.Number("status") == 0 ? cell : null;
    }

    public static double? Number(JsonValue? field) => Ready(field).Number("value");

    public static double?[]? Series(JsonValue? field) =>
        field?.AsArray is { } cells && cells.Any(cell => Number(cell) is not null) ? [.. cells.Select(Number)] : null;

    public static Entry[]? Entries(JsonValue? field) => Pairs(Ready(field).Items("value"), "key", "value");

    public static Entry[]? Buckets(JsonValue? field) => Pairs(Ready(field).Items("list"), "key", "value");

    /// <summary>Accounts say <c>Male</c> and posts say <c>male_vv</c>.</summary>
    public static Entry[]? Genders(JsonValue? field) =>
        Entries(field)?.Select(entry => entry with { Key = entry.Key.ToLowerInvariant().Replace("_vv", "") }).ToArray();

    public static Entry[]? Countries(JsonValue? field) =>
        Pairs(CountryList(field), "country_name", "country_vv_percent") ?? Entries(field);

    /// <summary>Keyed <c>City,CC</c>. Each is a share of its own country.</summary>
    public static Entry[]? Cities(JsonValue? field) =>
        NullIfEmpty([
            .. CountryList(field)
                .SelectMany(country =>
                    (Pairs(country.Items("city_percent_list"), "key", "value") ?? []).Select(city =>
                        city with
                        {
                            Key = $"{city.Key},{country.Words("country_name")}",
                        }
                    )
                ),
        ]);

    public static double[][]? Hours(JsonValue? field)
    {
        var days = (field?.AsArray ?? []).Select(cell =>
            Ready(cell).Items("value").Select(JsonPaths.ToNumber).ToList()
        );
        return NullIfEmpty([
            .. days.Where(hours => hours.Count == 24 && hours.All(hour => hour >= 0))
                .Select(hours => hours.OfType<double>().ToArray()),
        ]);
    }

    /// <summary>The share of viewers still watching at each second.</summary>
    public static double?[]? Retention(JsonValue? field)
    {
        var curve = new List<double?>();
        foreach (var point in Ready(field).Items("list"))
        {
            if (
                point.Number("timestamp") / 1000 is not { } second
                || second is < 0 or > LongestCurveSeconds
                || !double.IsInteger(second)
            )
            {
                continue;
            }

            while (curve.Count <= second)
                curve.Add(null);
            curve[(int)second] = point.Number("value");
        }

        return NullIfEmpty([.. curve]);
    }

    private static JsonValue?[] CountryList(JsonValue? field) =>
        (Ready(field).At("country_percent_list") ?? Ready(field).At("value").At("country_percent_list"))?.AsArray ?? [];

    private static Entry[]? Pairs(JsonValue?[] items, string keyName, string valueName) =>
        NullIfEmpty([
            .. items
                .Select(item =>
                    item.Words(keyName) is { } key && item.Number(valueName) is { } value ? new Entry(key, value) : null
                )
                .OfType<Entry>(),
        ]);

    private static T[]? NullIfEmpty<T>(T[] items) => items.Length == 0 ? null : items;
}
