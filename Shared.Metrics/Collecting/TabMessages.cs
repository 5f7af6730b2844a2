using Tracker.Metrics.Calendar;
using Tracker.Metrics.Messaging;
using Tracker.Metrics.Notices;
using Tracker.Metrics.Observations;
using Transpiler.Interop;

namespace Tracker.Metrics.Collecting;

/// <summary>From a content script. The reply comes after the commit, and sending it again changes nothing.</summary>
[ObjectLiteral]
public sealed record Submit(Findings[] Findings) : IRequest<Done>
{
    public static RequestName<Submit, Done> Name => new("SUBMIT");

    public string Type { get; init; } = Name.Text;
}

/// <summary>
/// From a content script: the kind of <see cref="Notice"/> that stands in the way in its tab, or null when none does
/// any more.
/// </summary>
[ObjectLiteral]
public sealed record ReportObstacle(string? Kind) : IRequest<Done>
{
    public static RequestName<ReportObstacle, Done> Name => new("REPORT_OBSTACLE");

    public string Type { get; init; } = Name.Text;
}

/// <summary>
/// From a content script: a reply whose reader is in the worker. Nothing is stored; the tab submits the findings like
/// any others.
/// </summary>
/// <param name="Path">Of the request. Or the id of an embedded script, whose public parts are the body.</param>
/// <param name="Query">Only the parameters that readers use, so no token.</param>
[ObjectLiteral]
public sealed record ReadReply(string Path, string[][] Query, string? Text, Moment At, bool HasExactDigits)
    : IRequest<Findings>
{
    public static RequestName<ReadReply, Findings> Name => new("READ_REPLY");

    public string Type { get; init; } = Name.Text;
}

/// <summary>
/// From a content script: a reply for the worker to read and store. Its body is the message's attachment, or else its
/// text.
/// </summary>
[ObjectLiteral]
public sealed record CollectReply(ReadReply Reply, Session? Session, OpenedPage Page) : IRequest<CollectedReply>
{
    public static RequestName<CollectReply, CollectedReply> Name => new("COLLECT_REPLY");

    public string Type { get; init; } = Name.Text;
}

/// <param name="Findings">Once they are saved, opened posts come with their counts only.</param>
[ObjectLiteral]
public sealed record CollectedReply(Findings Findings, bool IsSaved);

/// <summary>To a content script.</summary>
[ObjectLiteral]
public sealed record DescribeTab : IRequest<TabDescription>
{
    public const string Name = "DESCRIBE_TAB";

    public string Type { get; init; } = Name;
}

[ObjectLiteral]
public sealed record TabDescription(AccountRef? SignedInAs, TabState State);

/// <param name="Dropped">Tap events past the rate limit.</param>
/// <param name="Waiting">Messages that the worker has not acknowledged.</param>
/// <param name="Matched">The sources that have given counts.</param>
[ObjectLiteral]
public sealed record TabState(
    int Replies,
    int Dropped,
    int Waiting,
    string? Obstacle,
    string[] Matched,
    double? HeapBytes
);

/// <summary>To content scripts, which cannot read the settings.</summary>
[ObjectLiteral]
public sealed record SettingsChanged
{
    public const string Name = "SETTINGS_CHANGED";

    public string Type { get; init; } = Name;
}
