using Tracker.Metrics.Calendar;
using Tracker.Metrics.Json;
using Tracker.Metrics.Messaging;
using Transpiler.Interop;
using static Tracker.Metrics.Json.Shapes;

namespace Tracker.Metrics.Notices;

/// <param name="SkippedReplies">Those over the limits of size, depth or rate.</param>
[ObjectLiteral]
public sealed record SourceHealth(
    string Source,
    Moment? LastSuccess,
    Moment? LastFailure,
    int Failures,
    int SkippedItems,
    int SkippedReplies
)
{
    public static readonly Func<JsonValue?, bool> RowShape = With(
        ("source", Text),
        ("lastSuccess", Optional(Time)),
        ("lastFailure", Optional(Time)),
        ("failures", Number),
        ("skippedItems", Number),
        ("skippedReplies", Number),
        ("ownerInDoubt", Optional(Number)),
        ("shape", Optional(Text)),
        ("countedAt", Optional(ListOf(Time)))
    );

    /// <summary>How many replies were dropped because they could be more than one account's. Null for none.</summary>
    public int? OwnerInDoubt { get; init; }

    /// <summary>Of the last reply that could not be read in full.</summary>
    public string? Shape { get; init; }

    /// <summary>The times of the last faults that were counted, so that a batch which is sent again is not.</summary>
    public Moment[]? CountedAt { get; init; }
}

[ObjectLiteral]
public sealed record GetStatus : IRequest<Status>
{
    public static RequestName<GetStatus, Status> Name => new("GET_STATUS");

    public string Type { get; init; } = Name.Text;
}

[ObjectLiteral]
public sealed record Status(Notice[] Notices, SourceHealth[] Sources, int UnreadAlerts);

[ObjectLiteral]
public sealed record DismissNotices(string Kind) : IRequest<Done>
{
    public static RequestName<DismissNotices, Done> Name => new("DISMISS_NOTICES");

    public string Type { get; init; } = Name.Text;
}
