using Tracker.Background.History;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.History;
using Tracker.Metrics.Json;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observations;

namespace Tracker.Background.Repairs;

/// <summary>
/// Makes a post or an account anew from whichever parts of its broken row are sound. Its counts come back from its
/// readings.
/// </summary>
public static class Salvage
{
    public static PostRecord Post(string id, JsonValue? row, Moment seenAt)
    {
        var blank = PostRecord.Of(new(id, seenAt, Encounter.Opened, null, []), AccountKeys.Unknown);
        return blank with
        {
            Claim = Part<Claim>(row, "claim", Claim.Shape) ?? blank.Claim,
            Details = Part<PostDetails>(row, "details", PostDetails.Shape) ?? blank.Details,
            Timeline = Part<Timeline>(row, "timeline", Timeline.Shape) ?? Timeline.Empty,
            FirstSeen = TimeIn(row, "firstSeen") ?? seenAt,
            LastSeen = TimeIn(row, "lastSeen") ?? seenAt,
            Misses = Part<Miss[]>(row, "misses", Misses.Shape),
        };
    }

    public static AccountRecord Account(string key, JsonValue? row, Survey survey, Moment seenAt)
    {
        var handles = survey
            .Holders.Where(holders => holders.Value.Contains(key))
            .Select(holders => holders.Key)
            .Append(AccountKeys.HandleIn(key))
            .OfType<string>()
            .Distinct();
        return new(
            key,
            NumericIds.AsId(AccountKeys.IdIn(key)),
            TimeIn(row, "firstSeen") ?? seenAt,
            TimeIn(row, "lastSeen") ?? seenAt,
            Part<Timeline>(row, "timeline", Timeline.Shape) ?? Timeline.Empty,
            Totals.Zero
        )
        {
            Handles = Part<HandleUse[]>(row, "handles", HandleUse.ListShape)
                ?? [.. handles.Select(handle => new HandleUse(handle, seenAt, seenAt))],
            SignedInAt = TimeIn(row, "signedInAt"),
            Misses = Part<Miss[]>(row, "misses", Misses.Shape),
            SeenPublicAt = TimeIn(row, "seenPublicAt"),
            HasStudioData = survey.WithDailyFigures.Contains(key) || row.Flag("hasStudioData") == true,
        };
    }

    public static async Task<Moment?> LastRead(ReadingLog log, string subject) =>
        (await log.Stored(subject)).LastOrDefault()?.At;

    /// <summary>
    /// The timeline that matches the log. The record's own counts make up for readings that were lost.
    /// </summary>
    public static async Task<Timeline> Relogged(ReadingLog log, string subject, Timeline timeline, Survey survey)
    {
        if (timeline.Readings == survey.Readings.GetValueOrDefault(subject))
            return timeline;
        var readings = await log.Stored(subject);
        if (timeline.Readings == readings.Count)
            return timeline;
        log.Delete(subject);
        return await log.Add(subject, Timeline.Empty, [.. readings, new(timeline.LastAt, timeline.Current)]);
    }

    private static T? Part<T>(JsonValue? row, string name, Func<JsonValue?, bool> shape)
        where T : class => row.At(name) is { } part && shape(part) ? part.Trusted<T>() : null;

    private static Moment? TimeIn(JsonValue? row, string name) => Shapes.Time(row.At(name)) ? row.Time(name) : null;
}
