using Tracker.Metrics.Json;
using Transpiler.Interop;
using static Tracker.Metrics.Json.Shapes;

namespace Tracker.Metrics.Observations;

/// <summary>Why TikTok does not show a post or an account. The values are stored.</summary>
public static class States
{
    public const string Deleted = "deleted";
    public const string Private = "private";
    public const string InReview = "inReview";
    public const string Restricted = "restricted";

    /// <summary>TikTok gave no reason. It is reported as restricted, unless a reason is known from before.</summary>
    public const string Unexplained = "unexplained";

    public static Func<JsonValue?, bool> Shape => OneOf([Deleted, Private, InReview, Restricted, Unexplained]);
}

/// <summary>That TikTok did not show a post or, without <paramref name="PostId"/>, an account.</summary>
[ObjectLiteral]
public sealed record Absence(string? PostId, AccountRef? Account, string State)
{
    public static Func<JsonValue?, bool> Shape =>
        With(("postId", Optional(Id)), ("account", Optional(AccountRef.Shape)), ("state", States.Shape));

    /// <summary>Set for a post that is hidden because its whole account is private.</summary>
    public bool IsOfWholeAccount { get; init; }
}
