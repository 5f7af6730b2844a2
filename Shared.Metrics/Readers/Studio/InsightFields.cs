using Tracker.Metrics.Json;
using Tracker.Metrics.Observations;

namespace Tracker.Metrics.Readers.Studio;

/// <param name="Fill">Returns the insight with its value set, or null when the field holds no data.</param>
/// <param name="AskedAs">The request's type, where it differs from the reply's key.</param>
public sealed record InsightField(
    string Key,
    string Name,
    Func<Insight, JsonValue?, Insight?> Fill,
    string? AskedAs = null
);

/// <summary>
/// The keys of the insight endpoint, other than daily series. Of two with one name, the first that has data is used.
/// </summary>
public static class InsightFields
{
    public static readonly InsightField[] OfAccount =
    [
        Breakdown("video_page_percent", "trafficSources", InsightCells.Entries) with
        {
            AskedAs = "vv_traffic_source",
        },
        Breakdown("user_search_terms", "searchTerms", InsightCells.Entries),
        Figure("unique_viewer_num", "uniqueViewers"),
        Figure("new_viewer_num", "newViewers"),
        Breakdown("viewer_gender_percent", "viewerGender", InsightCells.Genders),
        Breakdown("viewer_age_distribution", "viewerAge", InsightCells.Entries),
        Breakdown("viewer_country_city_percent", "viewerCountries", InsightCells.Countries),
        Breakdown("viewer_country_city_percent", "viewerCities", InsightCells.Cities),
        ActiveHours("viewer_active_history_hours", "viewerHours"),
        Breakdown("follower_gender_percent", "followerGender", InsightCells.Genders),
        Breakdown("follower_age_distribution", "followerAge", InsightCells.Entries),
        Breakdown("follower_location_percent", "followerCountries", InsightCells.Countries),
        Breakdown("follower_location_percent", "followerCities", InsightCells.Cities),
        Breakdown("follower_region_percent", "followerCountries", InsightCells.Entries),
        ActiveHours("follower_active_history_hours", "followerHours"),
    ];

    public static readonly InsightField[] OfPost =
    [
        Figure("video_per_duration_realtime", "averageWatchSeconds"),
        new("video_per_duration", "averageWatchSeconds", (insight, field) =>
            WithNumber(insight, InsightCells.Number(field) / 1000)
        ),
        Figure("video_total_duration_realtime", "totalWatchSeconds"),
        Figure("video_finish_rate_realtime", "finishedFraction"),
        Figure("realtime_new_followers", "newFollowers"),
        Figure("video_new_followers", "newFollowers"),
        Figure("video_uv", "uniqueViewers"),
        Figure("video_viewer_new_viewer_percent", "newViewerFraction"),
        Figure("video_viewer_return_viewer_percent", "returningViewerFraction"),
        Figure("video_viewer_follower_percent", "followerFraction"),
        Figure("video_viewer_non_follower_percent", "nonFollowerFraction"),
        Curve("video_retention_rate_realtime", "retentionBySecond", InsightCells.Retention),
        new("video_retention_rate_realtime", "mostLeftAtSecond", (insight, field) =>
            WithNumber(insight, InsightCells.Ready(field).Number("peak_value") / 1000)
        ),
        Breakdown("video_traffic_source_percent_realtime", "trafficSources", InsightCells.Entries),
        Breakdown("item_search_terms", "searchTerms", InsightCells.Entries),
        Breakdown("video_viewer_gender_percent_realtime", "viewerGender", InsightCells.Genders),
        Breakdown("video_viewer_age_percent_realtime", "viewerAge", InsightCells.Entries),
        Breakdown("video_age_distribution", "viewerAge", InsightCells.Entries),
        Breakdown("video_viewer_location_percent_realtime", "viewerCountries", InsightCells.Countries),
        Breakdown("video_region_percent", "viewerCountries", InsightCells.Entries),
        Breakdown("video_viewer_location_percent_realtime", "viewerCities", InsightCells.Cities),
        Breakdown("video_city_percent", "viewerCities", InsightCells.Entries),
        Curve("video_vv_history_7d", "viewsByDaySincePosting", InsightCells.Series),
        Curve("video_vv_history_48_hours", "viewsByHourSincePosting", InsightCells.Series),
        Breakdown("realtime_average_watch_time_history", "averageWatchSecondsByBucketStart", InsightCells.Buckets),
        Breakdown("realtime_finish_rate_history", "finishedFractionByBucketStart", InsightCells.Buckets),
    ];

    private static Insight? WithNumber(Insight insight, double? number) =>
        number is null ? null : insight with { Number = number };

    private static InsightField Figure(string key, string name) =>
        new(key, name, (insight, field) => WithNumber(insight, InsightCells.Number(field)));

    private static InsightField Breakdown(string key, string name, Func<JsonValue?, Entry[]?> read) =>
        new(key, name, (insight, field) => read(field) is { } entries ? insight with { Entries = entries } : null);

    private static InsightField Curve(string key, string name, Func<JsonValue?, double?[]?> read) =>
        new(key, name, (insight, field) => read(field) is { } series ? insight with { Series = series } : null);

    private static InsightField ActiveHours(string key, string name) =>
        new(key, name, (insight, field) =>
            InsightCells.Hours(field) is { } hours ? insight with { Hours = hours } : null
        );
}
