using Tracker.Metrics.Json;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observing;
using Tracker.Metrics.Readers;
using Tracker.Metrics.Records;

namespace Tracker.Background.Healing;

/// <summary>Makes a post or an account anew from whichever parts of its broken row are sound. Its counts come back from its readings.</summary>
public static class Salvage
{
    public static PostRecord Post(string id, JsonValue? row, double seenAt)
    {
        var blank = PostRecord.Of(new(id, seenAt, Encounter.Opened, null, []), AccountKeys.Unknown);
        return blank with
        {
            Claim = Part<Claim>(row, "claim", RecordShapes.Claim) ?? blank.Claim,
            Details = Part<PostDetails>(row, "details", RecordShapes.Details) ?? blank.Details,
            Timeline = Part<Timeline>(row, "timeline", RecordShapes.Timeline) ?? Timeline.Empty,
            FirstSeen = Moment(row, "firstSeen") ?? seenAt,
            LastSeen = Moment(row, "lastSeen") ?? seenAt,
        };
    }

    public static AccountRecord Account(string key, JsonValue? row, Survey survey, double seenAt)
    {
        var handles = survey.Holders.Where(holders => holders.Value.Contains(key)).Select(holders => holders.Key).Concat([AccountKeys.HandleIn(key)]).OfType<string>().Distinct();
        return new(key, Fields.AsId(AccountKeys.IdIn(key)), Moment(row, "firstSeen") ?? seenAt, Moment(row, "lastSeen") ?? seenAt, Part<Timeline>(row, "timeline", RecordShapes.Timeline) ?? Timeline.Empty, Totals.Zero)
        {
            Handles = Part<HandleUse[]>(row, "handles", RecordShapes.Handles) ?? [.. handles.Select(handle => new HandleUse(handle, seenAt, seenAt))],
            SignedInAt = Moment(row, "signedInAt"),
            HasStudioData = survey.WithDailyFigures.Contains(key) || row.Flag("hasStudioData") == true,
        };
    }

    private static T? Part<T>(JsonValue? row, string name, Func<JsonValue?, bool> shape)
        where T : class => row.At(name) is { } part && shape(part) ? part.Trusted<T>() : null;

    private static double? Moment(JsonValue? row, string name) => Shapes.Moment(row.At(name)) ? row.Number(name) : null;
}
